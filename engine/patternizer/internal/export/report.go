package export

import (
	"context"
	"encoding/json"
	"math"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/game"
	"weft/engine/patternizer/internal/judge"
	"weft/engine/source"
)

// jsonNumber is null where it is not finite.
type jsonNumber float64

func (n jsonNumber) MarshalJSON() ([]byte, error) {
	switch {
	case math.IsInf(float64(n), 0) || math.IsNaN(float64(n)):
		return []byte("null"), nil
	case n == 0: // also -0
		return []byte("0"), nil
	}
	return json.Marshal(float64(n))
}

func jsonNumbers(values []float64) []jsonNumber {
	numbers := make([]jsonNumber, len(values))
	for i, value := range values {
		numbers[i] = jsonNumber(value)
	}
	return numbers
}

// Report is the fields of "weft eval".
type Report struct {
	Pattern    string        `json:"pattern"`
	Patterns   []string      `json:"patterns"`
	Sides      int           `json:"sides"`
	Stack      []jsonNumber  `json:"stack"`
	Duration   jsonNumber    `json:"duration"`
	Spawnable  bool          `json:"spawnable"`
	Survivable bool          `json:"survivable"`
	Killer     *locatedWall  `json:"killer"`
	Tightest   *locatedWall  `json:"tightest"`
	Slowest    *jsonNumber   `json:"slowest_player_speed"`
	Window     *reportWindow `json:"tightest_window"`
	Swaps      []float64     `json:"swaps"`
	SwapSaves  bool          `json:"swap_would_save"`
	Plays      []reportPlay  `json:"plays"`
	Walls      []reportWall  `json:"walls"`
	Unlinked   []reportWall  `json:"unlinked"`
}

type reportWindow struct {
	Time         jsonNumber `json:"time"`
	Milliseconds float64    `json:"milliseconds"`
}

// newReportWindow returns nil where no move needs timing.
func newReportWindow(judgement judge.Judgement) *reportWindow {
	tightest := judgement.Timing(context.Background()).Tightest
	if tightest.Length == 0 {
		return nil
	}
	return &reportWindow{Time: jsonNumber(tightest.Time), Milliseconds: math.Round(1000 * tightest.Length)}
}

type reportPlay struct {
	Pattern  string  `json:"pattern"`
	Time     float64 `json:"time"`
	Mirrored bool    `json:"mirrored"`
}

type reportWall struct {
	Time      jsonNumber `json:"time"`
	Side      float64    `json:"side"`
	Thickness float64    `json:"thickness"`
	Char      string     `json:"char,omitempty"`
}

type locatedWall struct {
	reportWall
	Line int `json:"line"`
	Col  int `json:"col"`
}

// maxMarginWork is the most walls times sides for which a report gives the margin, which would be
// slow beyond it.
const maxMarginWork = 1_200_000

// NewReport describes a run of a document.
func NewReport(d *document.Document, run *eval.Run) Report {
	out := Report{
		Pattern:    run.Name,
		Sides:      run.Level.Sides,
		Stack:      jsonNumbers(run.Stack),
		Duration:   jsonNumber(run.Duration),
		Spawnable:  run.Spawnable,
		Survivable: run.Judgement.Killer() == nil,
		Killer:     locateWall(d, run.Judgement.Killer()),
		Swaps:      append([]float64{}, run.Judgement.Solution.Swaps()...),
		SwapSaves:  run.SwapWouldSave,
		Plays:      []reportPlay{},
		Walls:      reportWalls(run.Walls),
		Unlinked:   reportWalls(run.Outlines),
	}
	for _, p := range d.Patterns {
		out.Patterns = append(out.Patterns, p.Name)
	}
	for _, play := range run.Plays {
		out.Plays = append(out.Plays, reportPlay{Pattern: play.Pattern.Name, Time: play.Start, Mirrored: play.Mirrored})
	}
	if !run.Failed && run.Judgement.HasQuickMargin(maxMarginWork) {
		margin := run.Judgement.Margin(context.Background())
		out.Slowest = new(jsonNumber(margin.PlayerSpeed))
		out.Tightest = locateWall(d, margin.Tightest)
		out.Window = newReportWindow(run.Judgement)
	}
	return out
}

func reportWalls(walls []game.Wall) []reportWall {
	reported := make([]reportWall, len(walls))
	for i, wall := range walls {
		reported[i] = newReportWall(wall)
	}
	return reported
}

func newReportWall(wall game.Wall) reportWall {
	reported := reportWall{Time: jsonNumber(wall.Time), Side: wall.Side, Thickness: wall.Thickness}
	if wall.Char != 0 {
		reported.Char = string(rune(wall.Char))
	}
	return reported
}

// locateWall adds the line and column that made a wall.
func locateWall(d *document.Document, wall *game.Wall) *locatedWall {
	if wall == nil {
		return nil
	}
	at := source.NewIndex(d.Text).Position(wall.Span.Start)
	return &locatedWall{reportWall: newReportWall(*wall), Line: at.Line, Col: at.Col}
}
