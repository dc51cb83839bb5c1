package artwork

import (
	"slices"
	"strconv"
	"strings"

	"weft/engine/draft"
	"weft/engine/measure"
)

// FailedChecks counts the checks that fail, in all the sizes.
func FailedChecks(r *draft.Result) (failed int) {
	for _, size := range r.Sizes {
		for _, check := range size.Checks {
			if !check.Passed {
				failed++
			}
		}
	}
	return failed
}

// ChecksText sums up the checks of all the sizes. It is "" if there are none.
func ChecksText(r *draft.Result) string {
	all, failed := 0, FailedChecks(r)
	for _, size := range r.Sizes {
		all += len(size.Checks)
	}
	switch {
	case all == 0:
		return ""
	case all == 1 && failed == 0:
		return "The check passes"
	case all == 2 && failed == 0:
		return "Both checks pass"
	case all == 1:
		return "The check fails"
	case failed == 0:
		return "All " + strconv.Itoa(all) + " checks pass"
	case failed == 1:
		return "1 of " + strconv.Itoa(all) + " checks fails"
	}
	return strconv.Itoa(failed) + " of " + strconv.Itoa(all) + " checks fail"
}

// CutText says how many of a piece to cut, as in "Cut 2 on the fold".
func CutText(piece *draft.Piece) string {
	text := "Cut " + strconv.Itoa(piece.Count)
	if slices.ContainsFunc(piece.Edges, isFold) {
		text += " on the fold"
	}
	return text
}

func allowanceText(piece *draft.Piece, units measure.Unit) string {
	hasOwnWidth := func(edge draft.Edge) bool { return !edge.Fold && edge.Allowance != piece.Allowance }
	switch {
	case slices.ContainsFunc(piece.Edges, hasOwnWidth):
		return "Allowances included"
	case piece.Allowance == 0:
		return "No allowance"
	}
	return "Allowance " + units.Format(piece.Allowance)
}

// SizesText names the sizes, as in "Sizes 36, 40". It is "" if they have no names.
func SizesText(sizes []*draft.Draft) string {
	const maxListed = 4
	names := SizeNames(sizes)
	text := "Size " + names[0]
	switch {
	case names[0] == "":
		return ""
	case len(names) > maxListed:
		text = "Sizes " + names[0] + " to " + names[len(names)-1]
	case len(names) > 1:
		text = "Sizes " + strings.Join(names, ", ")
	case strings.HasPrefix(strings.ToLower(names[0]), "size"):
		text = names[0]
	}
	if slices.ContainsFunc(sizes, func(size *draft.Draft) bool { return size.Altered }) {
		text += ", altered"
	}
	return text
}

// SizeNames returns the name of each size.
func SizeNames(sizes []*draft.Draft) (names []string) {
	for _, size := range sizes {
		names = append(names, size.Size)
	}
	return names
}

// SizeNumber returns the number that drawing.Owner has for one of a result's sizes.
func SizeNumber(r *draft.Result, size *draft.Draft) int {
	if len(r.Sizes) < 2 {
		return 0
	}
	return slices.Index(r.Sizes, size) + 1
}
