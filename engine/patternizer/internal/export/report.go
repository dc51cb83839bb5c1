package export

import (
	"context"
	"encoding/json"
	"math"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/game"
	"weft/engine/source"
)

// jsonNumber is null where it is not finite.
type jsonNumber float64

func (n jsonNumber) MarshalJSON() ([]byte, error) {
	switch {
	case math.IsInf(float64(n), 0) || math.IsNaN(float64(n)):
		return []byte("null"), nil
	case n == 0:
		return []byte("0"), nil
	}
	return json.Marshal(float64(n))
}

// Report is the fields of "weft eval".
type Report struct {
	Pattern    string       `json:"pattern"`
	Patterns   []string     `json:"patterns"`
	Sides      int          `json:"sides"`
	Stack      []jsonNumber `json:"stack"`
	Duration   jsonNumber   `json:"duration"`
	Spawnable  bool         `json:"spawnable"`
	Survivable bool         `json:"survivable"`
	Killer     *placedWall  `json:"killer"`
	Tightest   *placedWall  `json:"tightest"`
	Slowest    *jsonNumber  `json:"slowest_player_speed"`
	Plays      []reportPlay `json:"plays"`
	Walls      []reportWall `json:"walls"`
	Unlinked   []reportWall `json:"unlinked"`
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

type placedWall struct {
	reportWall
	Line int `json:"line"`
	Col  int `json:"col"`
}

// mostMarginWork keeps the report of a huge pattern quick, at the cost of its margin.
const mostMarginWork = 1_200_000

// NewReport describes a run of a document.
func NewReport(d *document.Document, run *eval.Run) Report {
	out := Report{
		Pattern: run.Name, Sides: run.Level.Sides, Stack: make([]jsonNumber, len(run.Stack)), Duration: jsonNumber(run.Duration),
		Spawnable: run.Spawnable, Survivable: run.Judgement.Killer() == nil, Killer: place(d, run.Judgement.Killer()),
		Plays: []reportPlay{}, Walls: reportWalls(run.Walls), Unlinked: reportWalls(run.Outlines),
	}
	for _, p := range d.Patterns {
		out.Patterns = append(out.Patterns, p.Name)
	}
	for i, value := range run.Stack {
		out.Stack[i] = jsonNumber(value)
	}
	for _, play := range run.Plays {
		out.Plays = append(out.Plays, reportPlay{play.Pattern.Name, play.Start, play.Mirrored})
	}
	if !run.Failed && run.Judgement.HasQuickMargin(mostMarginWork) {
		margin := run.Judgement.Margin(context.Background())
		out.Slowest, out.Tightest = new(jsonNumber(margin.PlayerSpeed)), place(d, margin.Tightest)
	}
	return out
}

func reportWalls(walls []game.Wall) []reportWall {
	reported := make([]reportWall, len(walls))
	for i, wall := range walls {
		reported[i] = reportWall{Time: jsonNumber(wall.Time), Side: wall.Side, Thickness: wall.Thickness}
		if wall.Char != 0 {
			reported[i].Char = string(rune(wall.Char))
		}
	}
	return reported
}

func place(d *document.Document, wall *game.Wall) *placedWall {
	if wall == nil {
		return nil
	}
	at := source.NewIndex(d.Text).Position(wall.Span.Start)
	return &placedWall{reportWalls([]game.Wall{*wall})[0], at.Line, at.Col}
}
