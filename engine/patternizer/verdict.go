package patternizer

import (
	"context"

	"weft/engine/patternizer/internal/judge"
	"weft/engine/patternizer/survival"
	"weft/engine/source"
)

func (r *Run) judgement() judge.Judgement {
	return judge.Judgement{
		Course:   r.Course,
		Solution: r.Solution,
		Level:    r.Level.inner(),
		Walls:    innerWalls(r.Walls.All),
	}
}

// Killer returns the wall at which the last path ends, or nil if a path survives.
func (r *Run) Killer() *Wall { return (*Wall)(r.judgement().Killer()) }

// DeadEnd returns when the last path ends, in a run that has a Killer. For a pattern that is when the
// killer's corners arrive. A level's curving wall may kill long after it does.
func (r *Run) DeadEnd() float64 {
	if r.IsLevel() {
		return r.Solution.Death.Time
	}
	return r.Killer().Time
}

// Margin says how close a run comes to being unbeatable.
type Margin struct {
	// PlayerSpeed is the least setting that survives, rounded up: 0 if standing
	// still does, and +Inf if no speed does.
	PlayerSpeed float64
	// Tightest is the wall that stops a player who is any slower, or nil.
	Tightest *Wall
}

// Margin solves the run some twenty times, so it is not part of evaluating.
func (r *Run) Margin(ctx context.Context) Margin {
	margin := r.judgement().Margin(ctx)
	return Margin{PlayerSpeed: margin.PlayerSpeed, Tightest: (*Wall)(margin.Tightest)}
}

// Timing is how exactly a player must time each move of a run.
type Timing struct {
	Windows  []survival.Window // in order of time; nil for a run that cannot be beaten
	Tightest survival.Window   // its Length is 0 if no move needs timing
	Wall     *Wall             // the wall that closes the tightest window, or nil
}

// Timing follows the run in steps of a few milliseconds, so it is not part of evaluating.
func (r *Run) Timing(ctx context.Context) Timing {
	timing := r.judgement().Timing(ctx)
	return Timing{Windows: timing.Windows, Tightest: timing.Tightest, Wall: (*Wall)(timing.Wall)}
}

// Verdict is the outcome of one trial. The worst is the greatest.
type Verdict int

// The verdicts.
const (
	Excluded   Verdict = Verdict(judge.Excluded) // by #restrict
	Beatable   Verdict = Verdict(judge.Beatable)
	Unbeatable Verdict = Verdict(judge.Unbeatable)
	Faulty     Verdict = Verdict(judge.Faulty) // the run ends in an error
)

// Trial is the verdict on a pattern, or on a pair of them, under one level.
type Trial struct {
	Level   Level
	Verdict Verdict
	// For the two bad verdicts: what is to blame, and why, in a few words.
	Span   source.Span
	Reason string
	// Unlinked has the characters that a verdict of Beatable leaves out, since nothing is linked to them.
	Unlinked string
}

func publicTrials(table [][]judge.Trial) (rows [][]Trial) {
	for _, trials := range table {
		row := make([]Trial, len(trials))
		for i, t := range trials {
			row[i] = Trial{
				Level:    newLevel(t.Level),
				Verdict:  Verdict(t.Verdict),
				Span:     t.Span,
				Reason:   t.Reason,
				Unlinked: t.Unlinked,
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// Grid holds a pattern's verdicts: a row for each side count, and in each row
// every seed unmirrored, then every seed mirrored.
type Grid struct {
	Seeds []int
	Rows  [][]Trial
}

// Grid tries a pattern on each of the side counts. It is incomplete if ctx ends.
func (d *Document) Grid(ctx context.Context, p *Pattern, sides []int) Grid {
	pattern := p.inner
	pattern.Args = p.Args // the caller may try others
	grid := judge.TryGrid(ctx, d.inner.Spawner(ctx, &pattern), d.Level.inner(), sides)
	return Grid{Seeds: grid.Seeds, Rows: publicTrials(grid.Rows)}
}

// MaxPairedPatterns is the largest pool whose pairs are checked.
const MaxPairedPatterns = 64

// Pairs tries each pattern followed at once by each other one, both mirrored
// and not, at every whole turn of one against the other. Entry [a][b] is the
// worst for a then b. It is Excluded where the level would never play the two,
// and Faulty where one of them fails alone. Pairs returns nil if ctx ends, or
// if the pool is too large or has one pattern.
func (r *Result) Pairs(ctx context.Context, sides int) [][]Trial {
	if len(r.Patterns) < 2 || len(r.Patterns) > MaxPairedPatterns {
		return nil
	}
	return publicTrials(r.evaluated.Pairs(ctx, sides))
}
