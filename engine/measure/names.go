package measure

import (
	"slices"
	"strings"
	"sync"
	"unicode"
)

// Common is a measurement that many drafts use.
type Common struct {
	Name, Help string
	How        string   // to take it, in one line
	Words      string   // what a sewing book calls it, where Name does not say so; otherwise ""
	aliases    []string // Valentina's name first, then those of printed size charts
}

// Commons returns the measurements that the built-in tables have.
func Commons() []Common { return slices.Clone(commons) }

// CommonCalled returns the common measurement that a script means by a name.
func CommonCalled(name string) (Common, bool) {
	i, found := commonIndex().byKey[looseKey(name)]
	if !found {
		i, found = commonIndex().byAlias[strings.ToLower(name)]
	}
	if !found {
		return Common{}, false
	}
	return commons[i], true
}

// nameIndex finds a place in commons. Every keystroke looks up each measurement several times.
type nameIndex struct{ byKey, byAlias map[string]int }

var commonIndex = sync.OnceValue(func() nameIndex {
	index := nameIndex{byKey: map[string]int{}, byAlias: map[string]int{}}
	for i, common := range commons {
		index.byKey[looseKey(common.Name)] = i
		for _, alias := range common.aliases {
			index.byAlias[alias] = i
		}
	}
	return index
})

var commons = []Common{
	{
		Name:    "BUST",
		Help:    "Round the fullest part of the bust.",
		How:     "Round the fullest part, arms down, with the tape level across the back.",
		aliases: []string{"bust_circ", "bust_girth", "bust_circumference"},
	},
	{
		Name:    "HIGH_BUST",
		Help:    "Round the chest above the bust, close under the arms.",
		How:     "Snug and high under the arms, and over the top of the bust.",
		aliases: []string{"highbust_circ", "upper_bust"},
	},
	{
		Name:    "WAIST",
		Help:    "Round the natural waist.",
		How:     "Round where you crease when you bend sideways. Breathe out gently.",
		aliases: []string{"waist_circ", "waist_girth", "waist_circumference"},
	},
	{
		Name:    "HIP",
		Help:    "Round the fullest part of the seat.",
		How:     "Feet together, with the tape level round the fullest part of the seat.",
		aliases: []string{"hip_circ", "hips", "hip_girth", "hip_circumference"},
	},
	{
		Name:    "NECK",
		Help:    "Round the base of the neck.",
		How:     "Round the base of the neck, where a thin chain would lie.",
		aliases: []string{"neck_circ", "neck_size"},
	},
	{
		Name:    "N_W",
		Words:   "nape to waist",
		Help:    "From the nape down to the waist.",
		How:     "From the bone at the nape, down the spine to a string round the waist.",
		aliases: []string{"neck_back_to_waist_b", "nape_to_waist", "back_waist_length"},
	},
	{
		Name:    "SCYE_DEPTH",
		Words:   "armhole depth",
		Help:    "From the nape down to the level of the armpit.",
		How:     "From the bone at the nape, down to a tape held level under the arms.",
		aliases: []string{"neck_back_to_highbust_b", "armscye_depth"},
	},
	{
		Name:    "BACK",
		Words:   "back width",
		Help:    "Across the back, from armhole to armhole.",
		How:     "Across the shoulder blades, between the creases where the arms join.",
		aliases: []string{"across_back_b", "across_back", "back_width"},
	},
	{
		Name:    "CHEST",
		Help:    "Across the front, from armhole to armhole.",
		How:     "Across the front above the bust, between the creases of the arms.",
		aliases: []string{"across_chest_f", "across_chest", "chest_width"},
	},
	{
		Name:    "SHOULDER",
		Help:    "From the neck to the tip of the shoulder.",
		How:     "From the side of the neck, along the top to the bone at the shoulder's tip.",
		aliases: []string{"shoulder_length"},
	},
	{
		Name:    "ARM_HOLE",
		Words:   "armhole",
		Help:    "Round the arm where it joins the body.",
		How:     "Under the arm and over the tip of the shoulder, with the arm down.",
		aliases: []string{"armscye_circ", "armscye"},
	},
	{
		Name:    "TOP_ARM",
		Words:   "upper arm",
		Help:    "Round the upper arm.",
		How:     "Round the fullest part of the upper arm, hanging relaxed.",
		aliases: []string{"arm_upper_circ", "upper_arm", "bicep"},
	},
	{
		Name:    "TOP_SLEEVE",
		Words:   "arm length",
		Help:    "From the tip of the shoulder to the wrist.",
		How:     "From the shoulder's tip, over a slightly bent elbow, to the wrist bone.",
		aliases: []string{"arm_shoulder_tip_to_wrist_bent", "arm_shoulder_tip_to_wrist", "sleeve_length"},
	},
	{
		Name:    "WRIST",
		Help:    "Round the wrist.",
		How:     "Round the wrist, over the bone, snug but not tight.",
		aliases: []string{"arm_wrist_circ"},
	},
	{
		Name:    "WAIST_TO_HIP",
		Help:    "Down the side, from the waist to the hip.",
		How:     "Down the side, from a string round the waist to the fullest part of the seat.",
		aliases: []string{"waist_to_hip_side", "height_waist_side_to_hip"},
	},
	{
		Name:    "WAIST_TO_KNEE",
		Help:    "Down the side, from the waist to the knee.",
		How:     "Down the side, from a string round the waist to the middle of the knee.",
		aliases: []string{"leg_waist_side_to_knee", "height_waist_side_to_knee"},
	},
	{
		Name:    "WAIST_TO_FLOOR",
		Help:    "Down the side, from the waist to the floor.",
		How:     "Barefoot, from the waist over the hip and straight down to the floor.",
		aliases: []string{"leg_waist_side_to_floor", "height_waist_side"},
	},
	{
		Name:    "BODY_RISE",
		Help:    "Seated, from the waist down to the chair.",
		How:     "Sit upright on a hard seat, and measure down the side from the waist to it.",
		aliases: []string{"rise_length_side_sitting", "rise_length_side"},
	},
	{
		Name:    "ANKLE",
		Help:    "Round the ankle.",
		How:     "Round the ankle, just above the bones.",
		aliases: []string{"leg_ankle_circ"},
	},
	{
		Name: "HEIGHT",
		Help: "Standing, without shoes.",
		How:  "Barefoot against a wall, from the floor to a book held flat on the head.",
	},
}

// spellings returns the names under which a file may hold a measurement, best first.
func spellings(name string) []string {
	if i := slices.IndexFunc(commons, func(c Common) bool { return strings.EqualFold(c.Name, name) }); i >= 0 {
		return append([]string{name}, commons[i].aliases...)
	}
	return []string{name}
}

// looseKey keeps only letters and digits, so that "Top arm" is TOP_ARM.
func looseKey(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// splitLabel splits a heading such as "Bust (cm)" or "Waist, in inches" into its name and its unit.
func splitLabel(label string) (name string, unit Unit) {
	label = strings.TrimRight(label, " :*")
	name, lastWord := cutLastWord(strings.TrimRight(label, ")]}"))
	unit = unitNamed(lastWord)
	if unit == unstated {
		return label, unstated
	}
	if shorter, word := cutLastWord(name); strings.EqualFold(word, "in") {
		return shorter, unit
	}
	return name, unit
}

func cutLastWord(text string) (before, word string) {
	const punctuation = " _,/([{:"
	start := strings.LastIndexAny(text, punctuation) + 1
	return strings.TrimRight(text[:start], punctuation), text[start:]
}
