package measure

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"weft/engine/source"
)

// freeSewingAngle is the one measurement of FreeSewing's that is in degrees.
const freeSewingAngle = "shoulderSlope"

// freeSewingNames are those by which an object is known to hold FreeSewing's measurements.
var freeSewingNames = []string{
	"ankle", "biceps", "chest", "crotchDepth", "highBust", "hips", "hpsToBust", "hpsToWaistBack", "hpsToWaistFront",
	"inseam", "neck", "seat", freeSewingAngle, "shoulderToShoulder", "shoulderToWrist", "underbust", "upperLeg",
	"waist", "waistToArmpit", "waistToFloor", "waistToHips", "waistToKnee", "waistToSeat", "wrist",
}

var freeSewingKey = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)"(` + strings.Join(freeSewingNames, "|") + `)"\s*:\s*"?\d`)
})

// IsFreeSewing reports whether a JSON file is meant to hold measurements, even if it is damaged.
func IsFreeSewing(path string) bool {
	text, _, err := source.ReadText(path, maxFileBytes)
	return err == nil && freeSewingKey().MatchString(text)
}

func (m member) isFreeSewing() bool {
	return slices.ContainsFunc(freeSewingNames, func(name string) bool { return strings.EqualFold(name, m.key) })
}

// isMeasurement reports whether a member has a name that is known or wanted, and a scalar for its value.
func (m member) isMeasurement(known nameSet) bool {
	return m.text != objectText && (m.isFreeSewing() || known.has(m.key))
}

// findSets returns the objects that hold measurements: each that is under a key, or else the top one.
func findSets(top []member, known nameSet) (sets []member) {
	count := func(members []member) (n int) {
		for _, m := range members {
			if m.isMeasurement(known) {
				n++
			}
		}
		return n
	}
	most := 0
	counts := make([]int, len(top))
	for i, m := range top {
		counts[i] = count(m.members)
		most = max(most, counts[i])
	}
	if count(top) > most {
		return []member{{members: top}}
	}
	for i, m := range top {
		switch {
		case counts[i] == 0:
		case isOneOf(m.key, "measurements", "measies"): // its neighbours are about the set, or about a design
			return []member{m}
		default:
			sets = append(sets, m)
		}
	}
	return sets
}

// parseFreeSewing reads an object of millimetres. Several, each under a key of its own, are sizes.
func parseFreeSewing(read func(text string) ([]member, error), text string, wanted []string) (*Table, error) {
	top, err := read(text)
	if err != nil {
		return nil, err
	}
	known := knownNames(wanted)
	sets := findSets(top, known)
	if len(sets) == 0 {
		return nil, errors.New("it has none of FreeSewing's measurements, such as chest or waist, " +
			"at the top or under one key")
	}
	table := newTable(make([]string, len(sets)))
	for size, set := range sets {
		if len(sets) > 1 {
			table.Sizes[size] = set.key
		}
		for _, m := range set.members {
			value := m.toValue()
			if value.Measured || m.isMeasurement(known) {
				table.addOne(m.key, size, value)
			}
			if len(table.names)*len(sets) > maxCells {
				return nil, fmt.Errorf("it is larger than the limit of %d cells", maxCells)
			}
		}
	}
	table.translateFreeSewing()
	return table, nil
}

func (m member) toValue() Value {
	if slices.Contains(blanks, strings.ToLower(m.text)) {
		return Value{}
	}
	reading, ok := ParseReading(m.key, m.text, millimetre)
	cm := reading.CM
	switch {
	case !ok || cm < 0 || cm > Longest:
		return unreadable("line %d gives %s as %.40s, which is not a length; write it in millimetres, as in 935",
			m.line, m.key, m.text)
	case cm == 0:
		return Value{}
	}
	return Value{CM: cm, Measured: true, Unit: reading.Unit}
}
