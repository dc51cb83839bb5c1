package cli

import (
	"errors"
	"flag"
	"fmt"
	"image"
	"os"
	"strconv"
	"strings"
	"sync"
	"time"

	"weft/app/language"
	"weft/engine/source"
	"weft/render/paint"
)

const smallestPicture, largestPicture = 64, 8192

func prepareExport(flags *flag.FlagSet) func(call, string) error {
	loader := newLoader(flags).withOverrides(flags)
	out := flags.String("o", "", "write to `OUT`")
	view := flags.String("view", "", "take the picture of this `NAME`, where a format has several; pack makes a folder")
	dark := flags.Bool("dark", false, "draw pictures in the dark theme")
	options := language.ExportOptions{Palette: paint.Light()}
	flags.Func("size", "a picture's `WIDTHxHEIGHT`, in pixels", func(text string) (err error) {
		options.Size, err = parseSize(text)
		return err
	})
	return func(c call, path string) error {
		if *out == "" {
			return errors.New("name the file to write with -o; see weft export --help")
		}
		doc, implied, err := loader.open(c, path)
		if err != nil {
			return err
		}
		export, err := doc.Language.ExportFor(*out, *view)
		if err != nil {
			return err
		}
		e, err := loader.evaluateOpen(c, path, doc, implied)
		if err != nil {
			return err
		}
		e.printDiagnostics(c.stderr)
		if e.Diagnostics.HasErrors() {
			return errDocument
		}
		if *dark {
			options.Palette = paint.Dark()
		}
		var erase func()
		options.Progress, erase = c.progressLine()
		defer erase()
		if err := doc.Export(c.ctx, *out, export, e.Result, options); err != nil {
			return err
		}
		if export.Notes != nil {
			e.Diagnostics = export.Notes(c.ctx, e.Result).Sorted()
			e.printDiagnostics(c.stderr)
		}
		return nil
	}
}

func parseSize(text string) (image.Point, error) {
	first, second, _ := strings.Cut(strings.ToLower(text), "x")
	width, errWidth := strconv.Atoi(first)
	height, errHeight := strconv.Atoi(second)
	inRange := min(width, height) >= smallestPicture && max(width, height) <= largestPicture
	if errWidth != nil || errHeight != nil || !inRange {
		return image.Point{}, fmt.Errorf("write it as 1000x800, each from %d to %d", smallestPicture, largestPicture)
	}
	return image.Pt(width, height), nil
}

// progressLine shows a long job's progress, only to a person at a terminal.
func (c call) progressLine() (progress source.Progress, erase func()) {
	// Spaces, since the older console of Windows prints an escape sequence as it is.
	clearLine := "\r" + strings.Repeat(" ", 79) + "\r"
	terminal, isFile := c.stderr.(*os.File)
	if !isFile {
		return nil, func() {}
	}
	if info, err := terminal.Stat(); err != nil || info.Mode()&os.ModeCharDevice == 0 {
		return nil, func() {}
	}
	var mu sync.Mutex
	next, shown := time.Now().Add(time.Second/2), false
	progress = func(task string, done float64) {
		mu.Lock()
		defer mu.Unlock()
		if now := time.Now(); now.After(next) {
			next = now.Add(time.Second / 10)
			shown = true
			fmt.Fprintf(terminal, "%s%.70s: %.0f%%", clearLine, task, 100*done)
		}
	}
	return progress, func() {
		if shown {
			fmt.Fprint(terminal, clearLine)
		}
	}
}
