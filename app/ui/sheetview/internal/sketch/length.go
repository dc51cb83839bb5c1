package sketch

import (
	"math"
	"slices"
	"strings"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
)

// length returns what the user has typed, or else the pointer's length, rounded. It also puts that in the read-out.
func (w *writer) length(cm, grain float64) string {
	if w.typed == "" {
		written, rounded := w.WriteLength(cm, grain)
		w.plan.Readout = w.Options.Units.Format(rounded)
		return written
	}
	w.plan.Readout = w.typed
	// A plain number is in the unit on the screen, and may be typed as in the form: "7,5" or "1 1/2".
	if cm, stated, ok := measure.ParseLength(w.typed, w.Options.Units); ok && !stated {
		number := source.FormatNumber(cm/float64(w.Options.Units), 4)
		usual, _ := w.WriteLength(0, 0)
		return number + strings.TrimPrefix(usual, "0")
	}
	w.declareMeasurements()
	return w.typed
}

// declareMeasurements adds a line for each common measurement that is typed, and that the script lacks.
func (w *writer) declareMeasurements() {
	line, common := lineStart+w.typed, undeclared(w.Result)
	for _, token := range draft.Tokens(line) {
		name := token.Span.Of(line)
		isNamed := func(word source.Word) bool { return strings.EqualFold(word.Name, name) }
		if i := slices.IndexFunc(common, isNamed); i >= 0 && token.Kind == source.Variable {
			declaration := common[i].Name + " // " + common[i].Help
			if !slices.Contains(w.lines, declaration) {
				w.lines = slices.Insert(w.lines, 0, declaration)
			}
		}
	}
}

// lineStart is put before a typed length, so that the engine reads it as one.
const lineStart = "0->1 : "

// undeclared returns the common measurements whose names a script has no use for yet.
func undeclared(r *draft.Result) (words []source.Word) {
	_, offered := draft.Complete(r.Text()+"\n", len(r.Text())+1)
	for _, common := range measure.Commons() {
		isDeclared := func(m draft.Measurement) bool { return strings.EqualFold(m.Name, common.Name) }
		isOffered := func(word source.Word) bool { return word.Name == common.Name }
		if slices.ContainsFunc(offered, isOffered) && !slices.ContainsFunc(r.Main.Measurements, isDeclared) {
			words = append(words, source.Word{Name: common.Name, Help: common.Help})
		}
	}
	return words
}

// Completions returns the words that could finish the one before an offset in the typed length, and its span there.
func (s *Sketch) Completions(offset int) (source.Span, []source.Word) {
	before := s.Base()[:newWriter(s.base, "", false).place] + "\n" + lineStart
	in := s.in
	in.Text = before + s.Typed
	span, words := draft.CompleteIn(in, len(before)+offset)
	span = span.Shift(-len(before))
	if span.Start < 0 || span.Start == offset {
		return source.Span{}, nil
	}
	begun := strings.ToUpper(s.Typed[span.Start:offset])
	others := slices.DeleteFunc(undeclared(s.base), func(word source.Word) bool {
		return !strings.HasPrefix(word.Name, begun)
	})
	return span, append(words, others...)
}

// direction returns that of a vector in whole degrees. It is drawn to the square and the diagonal ones.
func direction(vector geom.Point, aim Aim) float64 {
	const eighth, widestPull = 45, 8 // in degrees
	degrees := math.Atan2(vector.Y, vector.X) * 180 / math.Pi
	pull := min(aim.reach()/vector.Len()*180/math.Pi, widestPull)
	if round := math.Round(degrees/eighth) * eighth; math.Abs(degrees-round) <= pull {
		degrees = round
	}
	if degrees = math.Round(degrees); degrees == -180 {
		return 180
	}
	return degrees
}
