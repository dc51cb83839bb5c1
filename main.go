// Weft is a desktop studio for infill templates, Patternizer programs and drafting scripts.
package main

import (
	"embed"
	"io/fs"
	"os"

	"weft/app/cli"
	"weft/app/launch"
)

// Only a package above the docs folder can embed it. The GIF is the README's alone.
//
//go:embed docs/*.md docs/pictures/*.png
var docs embed.FS

func main() {
	manual, _ := fs.Sub(docs, "docs") // the name is well formed
	openWindow := func(request cli.WindowRequest) error { return launch.WindowWithManual(request, manual) }
	os.Exit(cli.Run(os.Args[1:], os.Stdout, os.Stderr, openWindow))
}
