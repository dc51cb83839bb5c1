package draft

import (
	"fmt"
	"strings"

	"weft/engine/measure"
	"weft/engine/source"
)

// A bodice makes its full-bust adjustment from BUST - HIGH_BUST. So a high bust
// that nobody measured must follow the wearer's bust, or the difference would
// be an accident of which size stands in.

const (
	bustName     = "BUST"
	highBustName = "HIGH_BUST"
)

// isCommon reports whether a script's name is a spelling of a common measurement.
func isCommon(declared, name string) bool {
	common, _ := measure.CommonCalled(declared)
	return common.Name == name
}

// ownBust returns the bust if a setting or a file gives it.
func (r *bodyResolver) ownBust(size int) (float64, bool) {
	for i, s := range r.measurements {
		setting, given := r.settings[i]
		if !given || !isCommon(s.defines[0].text, bustName) {
			continue
		}
		if cm, _, isLength := measure.ParseLength(setting.Value, r.options.Lengths); isLength {
			return cm, true
		}
		if r.table == nil {
			return 0, false
		}
		value, _ := r.table.LookupRow(setting.Value, size)
		return value.CM, value.Measured
	}
	value := r.lookUp(bustName, size)
	return value.CM, value.Measured && !r.builtIn
}

// followBust returns a stand-in for the high bust, moved as far as the wearer's bust is from the stand-in's.
// It also reports whether that moves it.
func (r *bodyResolver) followBust(highBust, itsBust float64, size int) (cm float64, moved bool) {
	bust, isOwn := r.ownBust(size)
	if !isOwn || bust == itsBust {
		return highBust, false
	}
	return max(0, bust-(itsBust-highBust)), true
}

// highBustFromBuiltIn takes the high bust from a built-in table.
func (r *bodyResolver) highBustFromBuiltIn(declared name, listed float64, size int) bodyValue {
	cm, moved := r.followBust(listed, r.lookUp(bustName, size).CM, size)
	if moved {
		r.diagnostics.Hintf(declared.span,
			"%s is taken as %s, to keep in step with your bust as it does in %s; measure it for a better fit",
			declared.text, r.options.Lengths.Format(cm), r.file)
	}
	return bodyValue{cm: cm, origin: FromFile, estimated: moved}
}

// sample returns the stand-in for a measurement that has no value, if it is a common one.
func (r *bodyResolver) sample(measurement string, size int) (float64, bool) {
	known := func(girth string) (float64, bool) { return r.knownLength(girth, size) }
	cm, found := measure.Sample(measurement, known)
	if found && isCommon(measurement, highBustName) {
		itsBust, _ := measure.Sample(bustName, known)
		cm, _ = r.followBust(cm, itsBust, size)
	}
	return cm, found
}

const isSampleWords = " is a sample value, "

// WarnsOfSample reports whether a diagnostic is the warning that a measurement is a sample.
func WarnsOfSample(d source.Diagnostic) bool {
	return d.Severity == source.Warning && strings.Contains(d.Message, isSampleWords)
}

func (r *bodyResolver) warnOfSample(declared name, cm float64, size int) {
	advice := fmt.Sprintf("add a line such as // @%s %s", declared.text, r.options.Lengths.Number(cm))
	if measure.IsChild(func(name string) (float64, bool) { return r.knownLength(name, size) }) {
		advice = "since samples are a woman's, start from a child's size with // @measurements " + measure.ChildrenName
	}
	r.diagnostics.Warnf(declared.span, "%s"+isSampleWords+"%s%s; enter yours under Measurements, or %s",
		declared.text, r.options.Lengths.Format(cm), r.whyMissing(declared.text, size), advice)
}
