package cli

import (
	"fmt"
	"slices"
	"text/tabwriter"

	"weft/app/language"
	"weft/engine/patternizer"
	"weft/engine/source"
)

// checkPack tries every level of a pack. It returns errDocument if one has a dead end or an error.
func checkPack(c call, path string, overrides []source.Setting) error {
	progress, erase := c.progressLine()
	var rows []patternizer.PackRow
	err := language.Guard(func() error {
		in := source.Input{Overrides: overrides, Progress: progress}
		return patternizer.TryPack(c.ctx, path, in, func(row patternizer.PackRow) { rows = append(rows, row) })
	})
	erase()
	if err != nil {
		return err
	}
	if len(rows) == 0 {
		fmt.Fprintf(c.stdout, "%s: the pack has no levels\n", path)
		return nil
	}
	printPackTable(c, rows)
	counts := map[patternizer.Verdict]int{}
	for i, row := range rows {
		// A level that has no verdict says so once.
		printPackProblems(c, row, i > 0 && rows[i-1].Script == row.Script && rows[i-1].Level == row.Level)
		for _, trial := range row.Trials {
			counts[trial.Verdict]++
		}
	}
	fmt.Fprintf(c.stdout, "%s: %d beatable, %d unbeatable, %d ended in an error, %d with no verdict\n", path,
		counts[patternizer.Beatable], counts[patternizer.Unbeatable],
		counts[patternizer.Faulty], counts[patternizer.Excluded])
	if counts[patternizer.Unbeatable]+counts[patternizer.Faulty] > 0 {
		return errDocument
	}
	return nil
}

func printPackTable(c call, rows []patternizer.PackRow) {
	table := tabwriter.NewWriter(c.stdout, 0, 0, 2, ' ', 0)
	fmt.Fprint(table, "  level\tdifficulty")
	widest := slices.MaxFunc(rows, func(a, b patternizer.PackRow) int { return len(a.Trials) - len(b.Trials) })
	for _, trial := range widest.Trials {
		fmt.Fprint(table, "\tseed ", trial.Seed)
	}
	for _, row := range rows {
		fmt.Fprintf(table, "\n  %s\t%s", row.Level, patternizer.Difficulty(row.Difficulty))
		for _, trial := range row.Trials {
			fmt.Fprint(table, "\t", packCell(trial))
		}
		for range len(widest.Trials) - len(row.Trials) { // a short row would break the columns below it
			fmt.Fprint(table, "\t-")
		}
	}
	fmt.Fprintln(table)
	table.Flush()
}

func packCell(trial patternizer.PackTrial) string {
	switch trial.Verdict {
	case patternizer.Excluded:
		return "no verdict"
	case patternizer.Beatable:
		return verdictWords[trial.Verdict]
	}
	return verdictWords[trial.Verdict] + " " + patternizer.Seconds(trial.Time)
}

func printPackProblems(c call, row patternizer.PackRow, sameLevel bool) {
	for _, trial := range row.Trials {
		for _, warning := range trial.Warnings {
			fmt.Fprintf(c.stdout, "%s:1:1: warning: %s: %s\n", shortPath(row.Script), row.Level, warning)
		}
		place := fmt.Sprintf("%s:%d:1", shortPath(trial.Path), trial.Line)
		run := fmt.Sprintf("%s with difficulty=%s seed=%d",
			row.Level, patternizer.Difficulty(row.Difficulty), trial.Seed)
		switch at := patternizer.Seconds(trial.Time); {
		case trial.Verdict == patternizer.Unbeatable:
			fmt.Fprintf(c.stdout, "%s: error: %s: unbeatable at %s: %s\n", place, run, at, trial.Reason)
		case trial.Verdict == patternizer.Faulty:
			fmt.Fprintf(c.stdout, "%s: error: %s: at %s: %s\n", place, run, at, trial.Reason)
		case trial.Verdict == patternizer.Excluded && !sameLevel:
			fmt.Fprintf(c.stdout, "%s: warning: %s has no verdict, since %s\n", place, row.Level, trial.Reason)
		}
	}
}
