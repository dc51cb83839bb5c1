package sheetview

import (
	"fmt"
	"strings"

	"weft/app/document"
	"weft/app/ui/internal/making"
	"weft/app/ui/sheetview/internal/wearer"
	"weft/engine/draft"
	"weft/engine/source"
)

// lastBody keeps the measurements that the user enters here, and offers those that they entered before.
type lastBody struct {
	*view
	tracker  wearer.Tracker
	declined bool
}

func (b *lastBody) get() document.Body {
	if host, ok := b.host.(making.Host); ok {
		return host.LastBody()
	}
	return document.Body{}
}

func (b *lastBody) follow(result *draft.Result) {
	next, changed := b.tracker.Follow(wearer.Of(result), b.get())
	if host, ok := b.host.(making.Host); ok && changed {
		host.KeepBody(next)
	}
}

// offer describes the last body, if a draft has none of its own and could use it. Otherwise it returns "".
func (b *lastBody) offer(result *draft.Result) string {
	const maxNamed = 3
	body := b.get()
	given, needed := wearer.Gives(body, result)
	if b.declined || len(given) == 0 || len(wearer.Of(result).Measurements) > 0 {
		return ""
	}
	var named []string
	for _, m := range given[:min(len(given), maxNamed)] {
		named = append(named, inWords(m.Name)+" "+wearer.UnitOf(body).Format(m.CM))
	}
	words := "Use the measurements that you entered last?\n" + source.Sentence(strings.Join(named, ", "))
	if len(given) > maxNamed {
		words += fmt.Sprintf(" and %d more", len(given)-maxNamed)
	}
	if len(given) < needed {
		words += fmt.Sprintf(": %d of the %d that this needs", len(given), needed)
	}
	return words + "."
}

// use writes the last body into the text, as one undo step.
func (b *lastBody) use() {
	pattern, body := b.form.shown, b.get()
	if pattern == nil || pattern.Text() != b.host.Input().Text {
		return
	}
	if given, _ := wearer.Gives(body, pattern.Result); len(given) == 0 {
		b.host.Notify("No measurements that this draft could use have been entered yet.")
		return
	}
	b.tracker.Know(body)
	b.host.SetText(wearer.Fit(body, pattern.Result))
}

func (b *lastBody) decline() {
	b.declined = true
	b.updateMake()
}
