package cli

import (
	"flag"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"weft/app/language"
	"weft/engine/patternizer"
	"weft/engine/source"
)

// sideTrials is the part of "weft check" that tries Patternizer programs on other side counts.
type sideTrials struct {
	sides []int
	pool  bool
}

func newSideTrials(flags *flag.FlagSet) *sideTrials {
	t := &sideTrials{}
	const sidesHelp = "Patternizer: fail if a pattern is unbeatable on any of these `COUNTS`, such as 3-12 or 4,6"
	flags.Func("sides", sidesHelp, func(text string) (err error) {
		t.sides, err = parseSides(text)
		return err
	})
	flags.BoolVar(&t.pool, "pool", false, "Patternizer: also fail if one pattern is unbeatable straight after another")
	return t
}

func parseSides(text string) ([]int, error) {
	var sides []int
	for part := range strings.SplitSeq(text, ",") {
		first, last, isRange := strings.Cut(part, "-")
		if !isRange {
			last = first
		}
		from, errFrom := strconv.Atoi(strings.TrimSpace(first))
		to, errTo := strconv.Atoi(strings.TrimSpace(last))
		if errFrom != nil || errTo != nil || from < patternizer.MinSides || to > patternizer.MaxSides || from > to {
			return nil, fmt.Errorf("write it as 3-12 or 4,6, with counts from %d to the limit of %d",
				patternizer.MinSides, patternizer.MaxSides)
		}
		for count := from; count <= to; count++ {
			sides = append(sides, count)
		}
	}
	slices.Sort(sides)
	return slices.Compact(sides), nil
}

// run prints the grids, and returns errDocument if a trial fails.
func (t *sideTrials) run(c call, e evaluation) error {
	if t.sides == nil && !t.pool || e.Result == nil {
		return nil
	}
	result, ok := e.Result.(language.PatternizerResult)
	if !ok {
		return fmt.Errorf("%s: --sides and --pool are for Patternizer programs", e.path)
	}
	report := sideReport{
		call:        c,
		result:      result,
		path:        e.path,
		index:       source.NewIndex(e.doc.Text),
		sides:       t.sides,
		poolMatters: t.pool,
	}
	if t.sides == nil {
		report.sides = []int{result.Level.Sides}
	}
	err := language.Guard(report.print)
	if err == nil && report.failed {
		return errDocument
	}
	return err
}

type sideReport struct {
	call
	result      language.PatternizerResult
	path        string
	index       source.Index
	sides       []int
	poolMatters bool
	failed      bool
}

func (r *sideReport) print() error {
	for _, p := range r.result.Patterns {
		if !r.result.IsRunnable(p) {
			continue
		}
		grid := r.result.Grid(r.ctx, p, r.sides)
		if err := r.ctx.Err(); err != nil {
			return err
		}
		fmt.Fprintf(r.stdout, "%s: pattern %s\n", r.path, p.Name)
		printGrid(r.stdout, grid)
		for _, row := range grid.Rows {
			r.printFirstFailure(p, row)
		}
	}
	switch count := len(r.result.Patterns); {
	case count < 2:
	case count <= patternizer.MaxPairedPatterns:
		r.printPairs()
	case r.poolMatters:
		return fmt.Errorf("%s: its %d patterns pass the limit of %d for --pool",
			r.path, count, patternizer.MaxPairedPatterns)
	}
	return r.ctx.Err()
}

var verdictWords = [...]string{
	patternizer.Excluded:   "restricted",
	patternizer.Beatable:   "ok",
	patternizer.Unbeatable: "UNBEATABLE",
	patternizer.Faulty:     "ERROR",
}

func printGrid(w io.Writer, grid patternizer.Grid) {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "  sides\tmirror")
	for _, seed := range grid.Seeds {
		fmt.Fprint(table, "\tseed ", seed)
	}
	for _, row := range grid.Rows {
		for trials := range slices.Chunk(row, len(grid.Seeds)) {
			fmt.Fprintf(table, "\n  %d\t%d", trials[0].Level.Sides, trials[0].Level.Mirror)
			for _, trial := range trials {
				fmt.Fprint(table, "\t", verdictWords[trial.Verdict])
				if trial.Unlinked != "" {
					fmt.Fprintf(table, " without %s", trial.Unlinked)
				}
			}
		}
	}
	fmt.Fprintln(table)
	table.Flush()
}

// printFirstFailure explains the first cell of a row that fails.
func (r *sideReport) printFirstFailure(p *patternizer.Pattern, row []patternizer.Trial) {
	if i := slices.IndexFunc(row, func(t patternizer.Trial) bool { return t.Verdict > patternizer.Beatable }); i >= 0 {
		level := row[i].Level
		subject := fmt.Sprintf("%s with sides=%d mirror=%d seed=%d", p.Name, level.Sides, level.Mirror, level.Seed)
		r.problem(source.Error, row[i], subject)
	}
}

// printPairs gives one line for each bad pair, with all the side counts that it fails on.
func (r *sideReport) printPairs() {
	type failure struct {
		first            patternizer.Trial
		counts           []string
		untried, partial bool // on some side count a pattern fails alone, or has unlinked characters
	}
	patterns := r.result.Patterns
	failures := make([]failure, len(patterns)*len(patterns))
	for _, sides := range r.sides {
		for i, trial := range slices.Concat(r.result.Pairs(r.ctx, sides)...) {
			f := &failures[i]
			f.untried = f.untried || trial.Verdict == patternizer.Faulty
			f.partial = f.partial || trial.Unlinked != ""
			if trial.Verdict != patternizer.Unbeatable {
				continue
			}
			if f.counts == nil {
				f.first = trial
			}
			f.counts = append(f.counts, strconv.Itoa(sides))
		}
	}
	severity, bad, untried, partial := source.Warning, 0, 0, 0
	if r.poolMatters {
		severity = source.Error
	}
	for i, f := range failures {
		switch {
		case f.counts == nil && f.untried:
			untried++
		case f.counts == nil && f.partial:
			partial++
		case f.counts != nil:
			bad++
			first, second := patterns[i/len(patterns)], patterns[i%len(patterns)]
			subject := fmt.Sprintf("%s then %s, on %s sides", first.Name, second.Name, source.Alternatives(f.counts))
			r.problem(severity, f.first, subject)
		}
	}
	if r.ctx.Err() == nil {
		pairs := len(patterns) * (len(patterns) - 1)
		fmt.Fprintf(r.stdout, "%s: pool: %s\n", r.path, pairsSummary(pairs, bad, untried, partial))
	}
	r.failed = r.failed || r.poolMatters && untried > 0
}

// pairsSummary counts a pair as passing only if it was tried, with all its walls.
func pairsSummary(pairs, bad, untried, partial int) string {
	const why = "since a pattern of each ends in an error or fails alone"
	summary := fmt.Sprintf("%d of %d pairs fail back to back", bad, pairs-untried)
	switch {
	case untried == pairs:
		summary = fmt.Sprintf("none of the %d pairs could be tried, %s", pairs, why)
	case untried > 0:
		summary += fmt.Sprintf("; %d more could not be tried, %s", untried, why)
	}
	if partial > 0 {
		summary += fmt.Sprintf("; %d pass only without their unlinked characters", partial)
	}
	return summary
}

func (r *sideReport) problem(severity source.Severity, trial patternizer.Trial, subject string) {
	at := r.index.Position(trial.Span.Start)
	fmt.Fprintf(r.stdout, "%s:%d:%d: %s: %s: %s\n", r.path, at.Line, at.Col, severity, subject, trial.Reason)
	r.failed = r.failed || severity == source.Error
}
