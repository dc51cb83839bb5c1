package pstring

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestToggle(t *testing.T) {
	for _, c := range []struct {
		text        string
		sides, side int
		want        string
		unchanged   []int
	}{
		{"_|.", 6, 0, "|.", nil},
		{"_|.", 6, 1, "__|.", nil},
		{"_|.", 6, 2, "_._|.", nil},
		{"_|.", 6, 3, "_|.-_|.", nil},
		{"_|.", 7, 4, "_|.+_|.", nil},
		{"_|.", 6, 4, "~_._|.", nil},
		{"_|.", 6, 5, "~__|.", nil},
		{"_|c", 12, 4, "_ccc_|c", []int{3, 4}},
		{"|._", 6, 2, ".__|_.", nil},
		{"~__|.", 6, 4, "~___|.", nil},
		{".-.", 8, 5, ".-..", nil},
		{".-.-.", 6, 2, ".-_-.", nil},
		{"..", 6, 4, "..__.", []int{3, 4}},
		{"_|.|._", 8, 5, "_|.-..|._", nil},
		{"_d|.", 6, 2, "_d_|.", nil},
		{"r", 6, 0, "o", nil},
		{"r", 6, 3, ".", nil},
		{"o", 6, 0, "r", nil},
		{"", 6, 1, "_.", nil},
	} {
		p, _ := Parse(c.text)
		got, ok := Ring{Sides: c.sides}.Toggle(p, c.side)
		if !ok || got.String() != c.want || !slices.Equal(got.Unchanged, c.unchanged) || got.Spoilt != nil {
			t.Errorf("side %d of %d in %s: got %s, unchanged on %v and spoilt on %v; want %s",
				c.side, c.sides, c.text, got, got.Unchanged, got.Spoilt, c.want)
		}
	}
}

func TestASecondToggleTakesBackTheFirst(t *testing.T) {
	for _, text := range []string{"_|.", "__|.", "|._", "_|.-_|.", ".-.", "..", "~_._|."} {
		for sides := 6; sides <= 12; sides++ {
			for side := range sides {
				p, _ := Parse(text)
				once, _ := Ring{Sides: sides}.Toggle(p, side)
				twice, _ := Ring{Sides: sides}.Toggle(once.PString, side)
				// A ring that has become symmetrical on the way has lost what it needed to come back by.
				if twice.String() != text && len(once.String()) >= len(text) {
					t.Errorf("side %d of %d: %s became %s, and then %s", side, sides, text, once, twice)
				}
			}
		}
	}
}

func TestToggleChangesOneSideOfAnyPString(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	const characters = "...___c1orx||-/+"
	toggled := 0
	for range 5000 {
		text := []string{"", "~"}[random.IntN(2)]
		for range random.IntN(8) {
			text += string(characters[random.IntN(len(characters))])
		}
		p, _ := Parse(text)
		if p.String() != text {
			t.Fatalf("%s is written back as %s", text, p)
		}
		ring := Ring{Sides: 3 + random.IntN(12), Mirrored: random.IntN(2) == 0}
		side, before := random.IntN(ring.Sides), ring.Layout(p)
		if before == nil || before[side].Lua != 0 || strings.Contains(text, "--") {
			continue
		}
		got, ok := ring.Toggle(p, side)
		read, fault := Parse(got.String())
		if !ok || fault >= 0 || strings.Contains(got.String(), "--") ||
			!slices.Equal(Differences(before, ring.Layout(read)), []int{side}) {
			t.Fatalf("side %d of %+v: %s became %s (%v)", side, ring, text, got, ok)
		}
		toggled++
	}
	if toggled < 3000 {
		t.Errorf("only %d were tried", toggled)
	}
}
