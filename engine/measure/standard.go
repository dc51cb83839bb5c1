package measure

import (
	"math"
	"slices"
	"strings"
	"sync"

	"weft/assets"
)

// StandardName is what a draft calls the built-in table.
const StandardName = "standard"

var standard = sync.OnceValue(func() *Table {
	table, err := parseSizeChart(assets.StandardSizes, nil)
	if err != nil {
		panic("the embedded size table is damaged: " + err.Error())
	}
	return table
})

// Standard returns the built-in size table.
func Standard() *Table { return standard() }

// Sample returns a stand-in for a common measurement. So that it is in proportion
// to the body, it comes from the standard size nearest to a girth that is known.
func Sample(name string, known func(girth string) (cm float64, ok bool)) (float64, bool) {
	table := Standard()
	for _, common := range commons {
		if looseKey(common.Name) == looseKey(name) || slices.Contains(common.aliases, strings.ToLower(name)) {
			value, _ := table.Lookup(common.Name, table.nearestSize(known))
			return value.CM, value.Measured
		}
	}
	return 0, false
}

// nearestSize returns the size that is nearest to the first known girth, or a middle size if none is known.
func (t *Table) nearestSize(known func(girth string) (float64, bool)) int {
	const middleSize = "38"
	for _, girth := range []string{"BUST", "HIP", "WAIST"} {
		cm, ok := known(girth)
		if !ok {
			continue
		}
		values := t.values[t.exact[strings.ToLower(girth)]]
		nearest := 0
		for size, value := range values {
			if math.Abs(value.CM-cm) < math.Abs(values[nearest].CM-cm) {
				nearest = size
			}
		}
		return nearest
	}
	return t.SizeIndex(middleSize)
}
