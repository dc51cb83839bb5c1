package export

import (
	"weft/engine/patternizer/internal/leveldoc"
	"weft/engine/patternizer/internal/stage"
)

// LevelReport is the fields of "weft eval" for a level.
type LevelReport struct {
	Level      string        `json:"level"`
	Difficulty float64       `json:"difficulty"`
	Seed       int           `json:"seed"`
	Sides      int           `json:"sides"`
	Duration   float64       `json:"duration"`
	Survivable *bool         `json:"survivable"`
	NoVerdict  string        `json:"no_verdict,omitempty"`
	Killer     *levelWall    `json:"killer"`
	DeadEnd    *float64      `json:"dead_end"`
	Window     *reportWindow `json:"tightest_window"`
	Swaps      []float64     `json:"swaps"`
	SwapSaves  bool          `json:"swap_would_save"`
	Increments []float64     `json:"increments"`
	Plays      []levelPlay   `json:"plays"`
	Walls      []levelWall   `json:"walls"`
}

type levelWall struct {
	reportWall
	Sides   int        `json:"sides"`
	Arrives jsonNumber `json:"arrives"`
	File    string     `json:"file"`
	Line    int        `json:"line"`
}

type levelPlay struct {
	Time float64      `json:"time"`
	Args []jsonNumber `json:"args"`
	File string       `json:"file"`
	Line int          `json:"line"`
}

// NewLevelReport describes a run of a level.
func NewLevelReport(r *leveldoc.Result) LevelReport {
	out := LevelReport{
		Difficulty: r.Job.Difficulty,
		Seed:       r.Job.Seed,
		Sides:      r.Judgement.Level.Sides,
		Duration:   r.Film.Seconds,
		Swaps:      append([]float64{}, r.Judgement.Solution.Swaps()...),
		SwapSaves:  r.SwapWouldSave,
		Increments: append([]float64{}, r.Film.Increments...),
		Plays:      make([]levelPlay, len(r.Film.Plays)),
		Walls:      make([]levelWall, len(r.Film.Walls)),
	}
	if r.Job.Level != nil {
		out.Level = r.Job.Level.Title()
	}
	for i, play := range r.Film.Plays {
		out.Plays[i] = levelPlay{
			Time: play.Time,
			Args: jsonNumbers(play.Args),
			File: play.Origin.File,
			Line: play.Origin.Line,
		}
	}
	for i, wall := range r.Film.Walls {
		out.Walls[i] = newLevelWall(wall)
	}
	if r.Film.Withheld != nil {
		out.NoVerdict = r.Film.Withheld.Message
	}
	if !r.HasVerdict() {
		return out
	}
	death := r.Judgement.Solution.Death
	out.Survivable = new(death == nil)
	out.Window = newReportWindow(r.Judgement)
	if death != nil {
		out.Killer = &out.Walls[death.Wall]
		out.DeadEnd = &death.Time
	}
	return out
}

func newLevelWall(wall stage.Wall) levelWall {
	arrives, _ := wall.Passing()
	return levelWall{
		reportWall: reportWall{Time: jsonNumber(wall.Made), Side: float64(wall.Side), Thickness: wall.Thickness},
		Sides:      wall.Sides,
		Arrives:    jsonNumber(arrives),
		File:       wall.Origin.File,
		Line:       wall.Origin.Line,
	}
}
