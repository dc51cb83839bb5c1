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

// CutTexts says how to cut a piece of each material, as in "Cut 2 on the fold" or "Cut 2 of lining, a mirrored pair".
func CutTexts(piece *draft.Piece) (texts []string) {
	for _, cut := range piece.Cuts {
		texts = append(texts, cutText(piece, cut))
	}
	return texts
}

// CutSentences is CutTexts on one line.
func CutSentences(piece *draft.Piece) string { return strings.Join(CutTexts(piece), ". ") }

func cutText(piece *draft.Piece, cut draft.Cut) string {
	text := "Cut " + strconv.Itoa(cut.Count)
	if cut.Material != "" {
		text += " of " + cut.Material
	}
	pairs := MirroredPairs(piece, cut)
	switch {
	case len(Folds(piece)) > 0:
		return text + " on the fold"
	case pairs == 0:
		return text
	case pairs == 1:
		text += ", a mirrored pair"
	default:
		text += ", " + strconv.Itoa(pairs) + " mirrored pairs"
	}
	if cut.Count%2 == 1 {
		text += " and 1 more"
	}
	return text
}

// MirroredPairs counts the pairs of a left and a right. A piece that is drafted as a half is its own mirror image.
func MirroredPairs(piece *draft.Piece, cut draft.Cut) int {
	if piece.Unfolded || len(Folds(piece)) > 0 {
		return 0
	}
	return cut.Count / 2
}

// AllowanceText gives the allowance of the edges that have no width of their own.
func AllowanceText(piece *draft.Piece, units measure.Unit) string {
	text := edgeText(draft.Edge{Allowance: piece.Allowance}, units)
	if slices.ContainsFunc(piece.Edges, func(edge draft.Edge) bool { return needsLabel(piece, edge) }) {
		text += " unless marked"
	}
	return text
}

// needsLabel reports whether an edge has an allowance that the piece's own label does not give.
func needsLabel(piece *draft.Piece, edge draft.Edge) bool {
	return !edge.Fold && (edge.Hem || edge.Allowance != piece.Allowance)
}

func edgeText(edge draft.Edge, units measure.Unit) string {
	switch {
	case edge.Allowance == 0:
		return "No allowance"
	case edge.Hem:
		return "Hem " + units.Format(edge.Allowance)
	}
	return "Allowance " + units.Format(edge.Allowance)
}

// SizesText names the sizes, as in "Sizes 36, 40". It is "" if they have no names.
func SizesText(sizes []*draft.Draft) string {
	const maxListed = 4
	names := SizeNames(sizes)
	text := "Size " + names[0]
	switch {
	case names[0] == "":
		return ""
	case len(sizes) == 1 && isMadeToMeasure(sizes[0]):
		return "Made to measure"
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

// isMadeToMeasure reports whether the wearer's own values have replaced all of a size's.
func isMadeToMeasure(size *draft.Draft) bool {
	isNotSet := func(m draft.Measurement) bool { return m.Origin != draft.FromSetting }
	return size.Altered && !slices.ContainsFunc(size.Measurements, isNotSet)
}

// SizeList names some sizes in the middle of a sentence, as in "size 36" or "sizes 36, 40".
func SizeList(names []string) string {
	if len(names) == 1 {
		return "size " + names[0]
	}
	return "sizes " + strings.Join(names, ", ")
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
