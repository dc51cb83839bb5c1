package wearer

import (
	"reflect"
	"slices"

	"weft/app/document"
)

// Tracker follows one draft, and says when its wearer becomes the last body. That takes
// a new value: a draft that is only opened, or only restyled, leaves the last body alone.
type Tracker struct {
	seen      *document.Body // in the draft, the last time; nil at first
	whole     document.Body  // the wearer's, with what this draft does not need
	kept      *document.Body // what Follow last made the last body; nil if it has not
	displaced document.Body  // the last body before that
}

// Know says whose measurements are about to go into the draft, so that those which it does not need are not lost.
func (t *Tracker) Know(whole document.Body) { t.whole = whole }

// Follow takes the draft's wearer as it is now, and the last body. It returns what the last body should be.
func (t *Tracker) Follow(now, last document.Body) (next document.Body, changed bool) {
	before := t.seen
	t.seen = &now
	if before == nil {
		if same, differing := compare(now, last); same > 0 && differing == 0 {
			t.whole = last
		}
		return last, false
	}
	if t.kept == nil || !reflect.DeepEqual(*t.kept, last) {
		if same, _ := compare(now, *before); same == len(now.Measurements) {
			return last, false
		}
		t.displaced = last
	}
	next = t.completed(now)
	if len(now.Measurements) == 0 { // they were undone or cleared, so a slip costs nobody their measurements
		next = t.displaced
	}
	t.kept = &next
	return next, !reflect.DeepEqual(next, last)
}

// completed adds what else is known of the wearer, unless most of the values have become somebody else's.
func (t *Tracker) completed(body document.Body) document.Body {
	if same, differing := compare(body, t.whole); same == 0 || differing > same {
		return body
	}
	body.Measurements = slices.Clone(body.Measurements)
	for _, m := range t.whole.Measurements {
		if _, has := valueOf(body, m.Name); !has {
			body.Measurements = append(body.Measurements, m)
		}
	}
	return body
}

// compare counts the measurements that both bodies have, by whether they agree.
func compare(a, b document.Body) (same, differing int) {
	for _, m := range a.Measurements {
		switch cm, found := valueOf(b, m.Name); {
		case !found:
		case isSameLength(cm, m.CM):
			same++
		default:
			differing++
		}
	}
	return same, differing
}
