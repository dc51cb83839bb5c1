package draft

import (
	"os"
	"strings"

	"weft/engine/measure"
	"weft/engine/source"
)

// bodyValue is a measurement's value for one size, without ease.
type bodyValue struct {
	cm       float64
	origin   Origin
	reported bool // it is missing, and an error already says why

	reading   measure.Reading // how a setting or a table wrote it; it has no name if neither did
	at        source.Span     // where to report what is said of it
	note      string          // what the table says is doubtful about it
	doubt     string          // a few words on why nobody would have it
	estimated bool
}

// bodyResolver finds the body value of each measurement. It looks in the
// settings, then in the measurements file, and then among the samples.
type bodyResolver struct {
	*program
	settings    assignments
	options     Options
	table       *measure.Table // nil if there is none
	file        string         // what messages call the table
	fileLine    source.Span    // of the setting that names it; empty for an override
	builtIn     bool           // the table is one of Weft's own
	diagnostics *source.Diagnostics
	// unreadable is set if the file could not be read. An error has said so, and
	// no more is said of the measurements that the file might have had.
	unreadable bool
}

// load reads the table that the measurements setting names. It returns the file's path, if it is a file.
func (r *bodyResolver) load(in source.Input, setting source.Setting) (paths []string) {
	r.file = setting.Value
	r.fileLine = setting.Line
	if r.file == "" {
		r.diagnostics.Errorf(setting.At(), "measurements must name a file, or be %s",
			source.Alternatives(builtInTables))
		return nil
	}
	path := in.Path(r.file)
	if table := measure.BuiltIn(r.file); table != nil && !hidesBuiltIn(r.file, path) {
		r.table = table
		r.builtIn = true
		r.file = builtInTitle(r.file)
		return nil
	}
	table, err := measure.Load(path, r.wantedNames())
	r.table = table
	if err != nil {
		r.unreadable = true
		r.diagnostics.Errorf(setting.At(), "%v", err)
	}
	return []string{path}
}

// builtInTables are the names of the tables that need no file.
var builtInTables = []string{measure.StandardName, measure.MenName, measure.ChildrenName}

// hidesBuiltIn reports whether a file with the name of a built-in table is meant.
// The standard one is never hidden.
func hidesBuiltIn(name, path string) bool {
	if strings.EqualFold(name, measure.StandardName) {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

func builtInTitle(name string) string {
	if strings.EqualFold(name, measure.StandardName) {
		return "the standard table"
	}
	return "the table for " + strings.ToLower(name)
}

// wantedNames lists the names that the script will look for in a file: those of
// its measurements, and those that its settings give in place of a length.
func (r *bodyResolver) wantedNames() (names []string) {
	for i, s := range r.measurements {
		names = append(names, s.defines[0].text)
		if _, _, isLength := measure.ParseLength(r.settings[i].Value, measure.Centimetre); !isLength {
			names = append(names, r.settings[i].Value)
		}
	}
	return names
}

// bodies returns the value of each measurement, for the size with an index in the table.
func (r *bodyResolver) bodies(size int) []bodyValue {
	bodies := make([]bodyValue, len(r.measurements))
	for i, s := range r.measurements {
		if setting, given := r.settings[i]; given {
			bodies[i] = r.fromSetting(setting, s.defines[0], size)
		} else {
			bodies[i] = r.fromFileOrSample(s.defines[0], size)
		}
	}
	r.reportDoubts(bodies, size)
	return bodies
}

// alters reports whether a setting gives a measurement another value than the size has in the table.
func (r *bodyResolver) alters(size int, bodies []bodyValue) bool {
	if r.table == nil {
		return false
	}
	for i := range r.settings {
		if bodies[i].origin != FromSetting {
			continue
		}
		value, _ := r.table.Lookup(r.measurements[i].defines[0].text, size)
		if value.Measured && value.CM != bodies[i].cm {
			return true
		}
	}
	return false
}

// fromSetting reads a setting's value, which is a length or else the name of a row of the table.
func (r *bodyResolver) fromSetting(setting source.Setting, declared name, size int) bodyValue {
	at := setting.At()
	if setting.Overrides() { // it has no place in the text
		at = declared.span
	}
	reading, isLength := measure.ParseReading(declared.text, setting.Value, r.options.Lengths)
	if isLength && reading.CM >= 0 && reading.CM <= measure.Longest {
		return bodyValue{cm: reading.CM, origin: FromSetting, reading: reading, at: at}
	}
	const advice = `%.40s must be a length from 0 to 100,000 cm, such as 88, 880mm or 34 1/2"`
	failed := bodyValue{origin: Missing, reported: true}
	looksLikeName := !isLength && setting.Value != "" && !startsWithDigit(setting.Value)
	if looksLikeName && r.unreadable {
		return failed
	}
	if !looksLikeName || r.table == nil {
		r.diagnostics.Errorf(at, advice+", not %.40q", declared.text, setting.Value)
		return failed
	}
	value, listed := r.table.LookupRow(setting.Value, size)
	switch {
	case !listed:
		candidates := r.table.Names()
		if len(candidates)*len(r.settings) > maxSuggestionWork {
			candidates = nil
		}
		r.diagnostics.Unknownf(setting.ValueSpan, setting.Value, candidates,
			advice+", or a name in %s, which has no %.40s%s", declared.text, r.file, setting.Value, r.table.Caveat)
		return failed
	case !value.Measured:
		r.diagnostics.Errorf(at, "%.40s has no value%s", setting.Value, r.whyMissing(setting.Value, size))
		return failed
	}
	return r.fromTable(value, declared, at)
}

// fromTable accepts a value of the table. Its note waits for reportDoubts, which may have more to say.
func (r *bodyResolver) fromTable(value measure.Value, declared name, at source.Span) bodyValue {
	if value.Remark != "" {
		r.diagnostics.Hintf(at, "in %s, %s", r.file, value.Remark)
	}
	body := bodyValue{cm: value.CM, origin: FromFile, at: at, note: value.Note, estimated: value.Estimated}
	if value.IsAngle { // a script in inches divides each measurement by its unit
		body.cm *= float64(r.fileAt(declared.span.Start).unit)
	}
	if !r.builtIn && !value.Estimated {
		body.reading = value.Reading(declared.text)
	}
	return body
}

func (r *bodyResolver) fromFileOrSample(declared name, size int) bodyValue {
	value := r.lookUp(declared.text, size)
	if r.builtIn && value.Measured && isCommon(declared.text, highBustName) {
		return r.highBustFromBuiltIn(declared, value.CM, size)
	}
	if value.Measured {
		return r.fromTable(value, declared, declared.span)
	}
	if value.Unreadable {
		r.diagnostics.Errorf(declared.span, "in %s, %s", r.file, value.Note)
		return bodyValue{origin: Missing, reported: true}
	}
	if sample, hasSample := r.sample(declared.text, size); hasSample {
		if !r.unreadable {
			r.warnOfSample(declared, sample, size)
		}
		return bodyValue{cm: sample, origin: FromSample}
	}
	if value.Note != "" {
		r.diagnostics.Warnf(declared.span, "%.40s has no value%s", declared.text, r.whyMissing(declared.text, size))
	}
	return bodyValue{origin: Missing, reported: r.unreadable}
}

// lookUp returns a value of the table, or an unmeasured one if there is no table.
func (r *bodyResolver) lookUp(measurement string, size int) measure.Value {
	if r.table == nil {
		return measure.Value{}
	}
	value, _ := r.table.Lookup(measurement, size)
	return value
}

// knownLength returns a body value that is set as a length or is in the file, whether or not the script declares it.
func (r *bodyResolver) knownLength(measurement string, size int) (float64, bool) {
	for _, setting := range r.settings {
		if setting.Is(measurement) {
			if cm, _, ok := measure.ParseLength(setting.Value, r.options.Lengths); ok {
				return cm, true
			}
		}
	}
	value := r.lookUp(measurement, size)
	return value.CM, value.Measured
}

// whyMissing returns a clause that says why the file gives no value for a measurement, or "" if there is no file.
func (r *bodyResolver) whyMissing(measurement string, size int) string {
	if r.table == nil {
		return ""
	}
	value, listed := r.table.Lookup(measurement, size)
	switch {
	case value.Note != "":
		return ", since in " + r.file + " " + value.Note
	case listed:
		return ", since it is not measured in " + r.file
	}
	return ", since it is not in " + r.file + r.table.Caveat
}
