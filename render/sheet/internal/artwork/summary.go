package artwork

import (
	"slices"
	"strconv"
	"strings"

	"weft/engine/draft"
)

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

// ChecksText sums up the checks of all the sizes; it is "" where there are none.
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

func CutText(piece *draft.Piece) string {
	if slices.ContainsFunc(piece.Edges, func(e draft.Edge) bool { return e.Fold }) {
		return "Cut " + strconv.Itoa(piece.Count) + " on the fold"
	}
	return "Cut " + strconv.Itoa(piece.Count)
}

// SizesText names the sizes; it is "" where no table does.
func SizesText(sizes []*draft.Draft) string {
	const mostListed = 4
	names := SizeNames(sizes)
	text := "Size " + names[0]
	switch {
	case names[0] == "":
		return ""
	case len(names) > mostListed:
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

func SizeNames(sizes []*draft.Draft) (names []string) {
	for _, size := range sizes {
		names = append(names, size.Size)
	}
	return names
}

func SizeNumber(r *draft.Result, size *draft.Draft) int {
	for i := range r.Sizes {
		if r.Sizes[i] == size && len(r.Sizes) > 1 {
			return i + 1
		}
	}
	return 0
}
