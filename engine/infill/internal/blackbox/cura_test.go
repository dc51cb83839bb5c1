package blackbox

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

func TestTheCuraListGivesTheDesignsLines(t *testing.T) {
	// With no printer's definition, CuraEngine needs a value for every setting that it reads.
	required, err := os.ReadFile("testdata/cura-settings.txt")
	if err != nil {
		t.Fatal(err)
	}
	curaNames := map[string]string{
		"rectilinear": "lines", "zigzag": "zigzag", "grid": "grid", "triangles": "triangles", "cubic": "cubic",
	}
	for pattern, curaName := range curaNames {
		t.Run(pattern, func(t *testing.T) {
			prism := writePrism(t, 3)
			design := designOf(t, "0, 17, 45, 90, 107, 203, 322",
				"model "+prism, "pattern "+pattern, "bottom_layers 2", "top_layers 0")
			list, _ := design.CuraAngles()
			pitch := design.Plan.Pitch(toolpath.Fill{Pattern: design.Plan.Courses[0].Infill.Pattern})
			settings := append(strings.Fields(string(required)),
				"infill_angles="+list,
				"infill_pattern="+curaName,
				fmt.Sprint("infill_line_distance=", pitch),
				"bottom_layers=2",
				"initial_bottom_layers=2",
			)
			args := []string{"slice"}
			for _, setting := range settings {
				args = append(args, "-s", setting)
			}
			theirs, _ := readGCode(runSlicer(t, "CuraEngine", append(args, "-e0", "-l", prism)...), geom.Point{})
			expectSameLines(t, linesOf(t, design), theirs, awayFromWalls)
		})
	}
}
