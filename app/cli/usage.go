package cli

import (
	"flag"
	"fmt"
	"io"
	"strings"
)

func printUsage(w io.Writer) {
	fmt.Fprint(w, "Weft previews infill templates (.infill), Patternizer programs (.ptz) and "+
		"drafting scripts (.draft).\n\n")
	row := func(call, help string) { fmt.Fprintf(w, "  weft %-20s %s\n", call, help) }
	row("[FILE...]", "open the window, or give the files to one that is open")
	row("--new-window FILE...", "open them in a window of their own")
	row("--examples", "open it on an example of each language")
	for _, cmd := range commands() {
		row(cmd.name+" "+cmd.arguments, cmd.help)
	}
	row("COMMAND --help", "list a command's flags")
	row("--version", "print the version")
	fmt.Fprint(w, "\nExit status: 0 done, 1 the document has errors, 2 a wrong call or an unreadable file.\n")
}

func printCommandUsage(w io.Writer, cmd command, flags *flag.FlagSet) {
	fmt.Fprintf(w, "weft %s %s: %s\n\n", cmd.name, cmd.arguments, cmd.help)
	flags.VisitAll(func(f *flag.Flag) {
		value, help := flag.UnquoteUsage(f)
		dashes := strings.Repeat("-", min(len(f.Name), 2))
		fmt.Fprintf(w, "  %-22s %s\n", dashes+f.Name+" "+value, help)
	})
}
