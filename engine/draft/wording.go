package draft

import (
	"math"
	"strings"

	"weft/engine/measure"
)

// wording joins the texts and numbers of a label or a step.
func (j *job) wording(s *statement, numbers []value) string {
	var text strings.Builder
	for i, phrase := range s.phrases {
		words := phrase.text
		if phrase.isNumber {
			words = j.format(s, phrase.dimension, j.roundedForSewing(s, phrase, numbers[0].number))
			numbers = numbers[1:]
		}
		if i > 0 && strings.IndexAny(words, ".,;:)") != 0 {
			text.WriteByte(' ')
		}
		text.WriteString(words)
	}
	return text.String()
}

// roundedForSewing rounds a length that is shown in cm to the millimetre. Inches are shown in sixteenths anyway.
func (j *job) roundedForSewing(s *statement, p phrase, n float64) float64 {
	if p.dimension != lengthDimension || j.options.Units != measure.Centimetre {
		return n
	}
	millimetres := float64(s.file.unit) * millimetresPerCentimetre
	return math.Round(n*millimetres) / millimetres
}

// maxPrintedBytes bounds the script's own words, over all sizes, since they are slow to fit on pieces and pages.
const maxPrintedBytes = 250_000

// mayPrint counts some words that a statement adds to the pattern, and reports whether they are within the limit.
func (m *machine) mayPrint(s *statement, words string) bool {
	wasWithin := m.printedBytes <= maxPrintedBytes
	m.printedBytes += len(words)
	isWithin := m.printedBytes <= maxPrintedBytes
	if wasWithin && !isWithin {
		m.diagnostics.Errorf(s.span, "the steps, labels and messages pass the limit of 250 kB here, "+
			"so the rest are left out; shorten them, or nest fewer sizes")
	}
	return isWithin
}

// printedWording returns the words of a label or a step, and whether they can be printed.
func (m *machine) printedWording(s *statement, args []value) (string, bool) {
	if !m.checkFinite(s, args, "number") {
		return "", false
	}
	m.budget.Spend(markCost)
	words := m.wording(s, args)
	return words, m.mayPrint(s, words)
}

func (m *machine) step(s *statement, args []value) {
	if words, ok := m.printedWording(s, args); ok {
		m.draft.Steps = append(m.draft.Steps, words)
	}
}

func (m *machine) label(s *statement, args []value) {
	if words, ok := m.printedWording(s, args); ok {
		b := m.pieceOf(s)
		b.Labels = append(b.Labels, words)
	}
}
