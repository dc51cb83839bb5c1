// Package manual shows the pages of Weft's manual, which are Markdown, in a window of their own.
// It sets the type itself, since Fyne's rich text has no tables, and cannot wrap a link.
package manual

import (
	"bytes"
	"fmt"
	"image"
	_ "image/png" // the format of the pictures
	"io/fs"
	"net/url"
	"path"
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"
)

// page is one file of the manual, parsed.
type page struct {
	files    fs.FS
	name     string
	source   []byte
	root     ast.Node
	pictures map[string]image.Image // by their paths, as they are first needed
}

func readPage(files fs.FS, name string) (*page, error) {
	source, err := fs.ReadFile(files, name)
	if err != nil {
		return nil, fmt.Errorf("the manual has no page %s", name)
	}
	parser := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser()
	root := parser.Parse(text.NewReader(source))
	return &page{files: files, name: name, source: source, root: root, pictures: map[string]image.Image{}}, nil
}

type tutorial struct{ name, title string }

func tutorialsIn(files fs.FS) (tutorials []tutorial) {
	if files == nil {
		return nil
	}
	names, _ := fs.Glob(files, "*-tutorial.md") // the pattern is well formed
	for _, name := range names {
		if source, err := fs.ReadFile(files, name); err == nil {
			tutorials = append(tutorials, tutorial{name, titleOf(source)})
		}
	}
	return tutorials
}

// titleOf returns the heading that a page opens with.
func titleOf(source []byte) string {
	first, _, _ := bytes.Cut(source, []byte("\n"))
	return strings.Trim(string(first), "# \r")
}

// picture returns nil for one that cannot be read.
func (p *page) picture(name string) image.Image {
	if picture, known := p.pictures[name]; known {
		return picture
	}
	file, err := p.files.Open(path.Clean(name))
	if err != nil {
		return nil
	}
	defer file.Close()
	p.pictures[name], _, _ = image.Decode(file)
	return p.pictures[name]
}

// place is where a link leads within the manual.
type place struct{ page, anchor string }

// placeOf reports false for a link that leads out of the manual.
func (p *page) placeOf(link string) (place, bool) {
	target, err := url.Parse(link)
	switch {
	case err != nil || target.IsAbs():
		return place{}, false
	case target.Path == "":
		return place{p.name, target.Fragment}, true
	}
	return place{target.Path, target.Fragment}, fs.ValidPath(target.Path)
}

// anchorOf names a heading as GitHub does, so that one link serves in both places.
func anchorOf(heading string) string {
	return strings.Map(func(char rune) rune {
		switch {
		case char == ' ':
			return '-'
		case char == '-' || char == '_' || unicode.IsLetter(char) || unicode.IsDigit(char):
			return unicode.ToLower(char)
		}
		return -1
	}, heading)
}
