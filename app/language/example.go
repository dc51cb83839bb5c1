package language

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"weft/assets"
	"weft/engine/source"
)

// Example is a document that ships with Weft. Its first line is a comment of
// the form "Title: what it shows".
type Example struct {
	Language    *Language
	Name        string // its file name, without the number that orders it
	Title       string
	Description string
	Text        string
}

// Examples returns the language's examples. The first is the one to start with.
func (l *Language) Examples() []Example {
	// The pattern is well formed and the files are built in, so nothing here can fail.
	paths, _ := fs.Glob(assets.Examples, path.Join("examples", l.ID, "*"+l.Extension))
	examples := make([]Example, len(paths))
	for i, file := range paths {
		data, _ := assets.Examples.ReadFile(file)
		heading, _, _ := strings.Cut(string(data), "\n")
		title, description, _ := strings.Cut(strings.TrimPrefix(heading, string(l.Marker)), ":")
		_, name, _ := strings.Cut(path.Base(file), "-")
		examples[i] = Example{
			Language:    l,
			Name:        name,
			Title:       strings.TrimSpace(title),
			Description: source.Sentence(strings.TrimSpace(description)),
			Text:        string(data),
		}
	}
	return examples
}

// garments names the examples that are things to sew, the likeliest first. The other drafts are blocks and lessons.
var garments = []string{
	"t-shirt.draft", "a-line-dress.draft", "pull-on-trousers.draft",
	"circle-skirt.draft", "straight-skirt.draft", "tote-bag.draft",
}

// IsGarment reports whether the example is a thing to sew, whose user need not read its script.
func (e Example) IsGarment() bool { return slices.Contains(garments, e.Name) }

// GarmentsAndOthers divides the language's examples into those that are things to sew, and the rest.
func (l *Language) GarmentsAndOthers() (toSew, others []Example) {
	for _, example := range l.Examples() {
		if example.IsGarment() {
			toSew = append(toSew, example)
		} else {
			others = append(others, example)
		}
	}
	slices.SortFunc(toSew, func(a, b Example) int {
		return slices.Index(garments, a.Name) - slices.Index(garments, b.Name)
	})
	return toSew, others
}
