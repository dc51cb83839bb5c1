// Package cli is Weft's command line: eval, check, fmt and export.
package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"

	"weft/engine/source"
)

// Version is the release that this source builds. FyneApp.toml repeats it.
const Version = "0.1.0"

// The exit statuses.
const (
	statusOK        = 0
	statusErrors    = 1 // the document has errors
	statusWrongCall = 2 // or an unreadable file
)

// command is one row of the command line.
type command struct {
	name, arguments, help string
	manyFiles             bool
	// prepare declares the command's flags, and returns what to do with each file once they are parsed.
	prepare func(flags *flag.FlagSet) func(c call, path string) error
}

// call is what a command runs in.
type call struct {
	ctx            context.Context
	stdout, stderr io.Writer
}

// errDocument says that a document's errors have been reported.
var errDocument = errors.New("the document has errors")

func commands() []command {
	return []command{
		{"eval", "FILE", "print the result as JSON", false, prepareEval},
		{"check", "FILE...", "print diagnostics as file:line:col: severity: message", true, prepareCheck},
		{"fmt", "FILE...", "print, or rewrite, the tidy form", true, prepareFormat},
		{"export", "FILE -o OUT", "write the format that OUT's extension names", false, prepareExport},
	}
}

// WindowRequest is what a command line asks of the window.
type WindowRequest struct {
	Paths     []string
	Examples  bool // open an example of each language
	NewWindow bool // do not give the files to a window that is open already
}

// Run carries out a command line, and returns the exit status. Where the
// arguments name no command, it hands them to openWindow.
func Run(args []string, stdout, stderr io.Writer, openWindow func(WindowRequest) error) int {
	c := call{context.Background(), stdout, stderr}
	var names []string
	for _, cmd := range commands() {
		if len(args) > 0 && args[0] == cmd.name {
			return c.run(cmd, args[1:])
		}
		names = append(names, cmd.name)
	}
	flags := flag.NewFlagSet("weft", flag.ContinueOnError)
	version := flags.Bool("version", false, "")
	examples := flags.Bool("examples", false, "")
	newWindow := flags.Bool("new-window", false, "")
	paths, err := parse(flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp) || len(args) == 1 && args[0] == "help":
		printUsage(stdout)
		return statusOK
	case err != nil:
		return c.status(fmt.Errorf("%w; see weft --help", err))
	case *version:
		fmt.Fprintln(stdout, "weft", Version)
		return statusOK
	case len(paths) > 0 && !exists(paths[0]) && source.Nearest(paths[0], names) != "":
		meant := source.Nearest(paths[0], names)
		return c.status(fmt.Errorf("no command is called %s; did you mean %s?", paths[0], meant))
	}
	return c.status(openWindow(WindowRequest{Paths: paths, Examples: *examples, NewWindow: *newWindow}))
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func (c call) run(cmd command, args []string) int {
	flags := flag.NewFlagSet(cmd.name, flag.ContinueOnError)
	do := cmd.prepare(flags)
	paths, err := parse(flags, args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		printCommandUsage(c.stdout, cmd, flags)
		return statusOK
	case err == nil && len(paths) == 0:
		err = errors.New("name a file")
	case err == nil && len(paths) > 1 && !cmd.manyFiles:
		err = fmt.Errorf("%s takes one file, not %s", cmd.name, strings.Join(paths, " and "))
	}
	if err != nil {
		return c.status(fmt.Errorf("%w; see weft %s --help", err, cmd.name))
	}
	// An interrupt cancels the work rather than the process, so that no temporary file is left.
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)
	c.ctx = ctx
	worst := statusOK
	for _, path := range paths {
		worst = max(worst, c.status(do(c, path)))
	}
	return worst
}

// status reports err, and returns its exit status.
func (c call) status(err error) int {
	switch {
	case err == nil:
		return statusOK
	case errors.Is(err, errDocument):
		return statusErrors
	}
	fmt.Fprintln(c.stderr, "weft:", err)
	return statusWrongCall
}

// parse reads flags that stand before, between or after the files.
func parse(flags *flag.FlagSet, args []string) ([]string, error) {
	flags.SetOutput(io.Discard)
	var paths []string
	for {
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		rest := flags.Args()
		if used := len(args) - len(rest); len(rest) == 0 || used > 0 && args[used-1] == "--" {
			return expandWildcards(append(paths, rest...)), nil
		}
		paths = append(paths, rest[0])
		args = rest[1:]
	}
}

// expandWildcards is for Windows, whose shell leaves * and ? to the program.
func expandWildcards(patterns []string) (paths []string) {
	for _, pattern := range patterns {
		var matches []string
		if runtime.GOOS == "windows" && strings.ContainsAny(pattern, "*?") {
			matches, _ = filepath.Glob(pattern)
		}
		if len(matches) == 0 {
			matches = []string{pattern} // which is read as it is, or reported as missing
		}
		paths = append(paths, matches...)
	}
	return paths
}
