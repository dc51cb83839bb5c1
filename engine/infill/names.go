package infill

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"weft/engine/source"
)

// names are those of the objects or the presets of a file. A setting picks one by its name, or by its number from 1.
type names []string

// find returns the index of the one that a setting's value picks, or -1.
func (n names) find(value string) int {
	if number, err := strconv.Atoi(value); err == nil && 1 <= number && number <= len(n) {
		return number - 1
	}
	if exact := slices.Index(n, value); exact >= 0 {
		return exact
	}
	value = strings.Trim(value, `"“”`)
	return slices.IndexFunc(n, func(name string) bool { return strings.EqualFold(source.TrimSpace(name), value) })
}

// value is the reverse of find. It is the name, unless that would pick another, or not survive on a setting line.
func (n names) value(i int) string {
	name := n[i]
	onLine := Marker.Settings(Marker.Set("", "name", name).Apply(""))
	survives := len(onLine) == 1 && onLine[0].Value == name
	if survives && n.find(name) == i && !slices.Contains(n[i+1:], name) {
		return name
	}
	return strconv.Itoa(i + 1)
}

// title returns what to call one of them in a message. Kind is "object" or "preset".
func (n names) title(i int, kind string) string {
	return cmp.Or(strings.Join(strings.Fields(n[i]), " "), fmt.Sprintf("%s %d", kind, i+1))
}

// choose returns the index that a setting picks, or reports that it picks none of those in a file.
func (n names) choose(setting source.Setting, kind, file string, report *source.Diagnostics) (i int, found bool) {
	i = n.find(setting.Value)
	if i < 0 {
		report.Unknownf(setting.At(), setting.Value, n, "%s has no %s %.60q; it has %s",
			file, kind, setting.Value, n.listed(kind))
		return 0, false
	}
	if n[i] == setting.Value && slices.Contains(n[i+1:], n[i]) {
		report.Warnf(setting.At(), "%s has more than one %s of that name, and the first is shown; "+
			"give a number to choose", file, kind)
	}
	return i, true
}

// listed gives the first few, with their numbers.
func (n names) listed(kind string) string {
	const most = 6
	var entries []string
	for i := range min(len(n), most) {
		entries = append(entries, fmt.Sprintf("%d (%.50s)", i+1, n.title(i, kind)))
	}
	if len(n) > most {
		entries = append(entries, fmt.Sprintf("%d more", len(n)-most))
	}
	return cmp.Or(joinWithAnd(entries), "none")
}

// joinWithAnd joins items as "a, b and c".
func joinWithAnd(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}
