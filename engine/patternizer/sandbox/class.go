package sandbox

import "strings"

// classBytesPerStep is how much of a set such as [a-z_] is read in one step.
const classBytesPerStep = 8

// caseBit is set in a small letter, and clear in its capital.
const caseBit = 'a' - 'A'

// splitClass takes what matches one character off the front of a pattern.
func (m *matcher) splitClass(pattern string) (class, rest string) {
	end := 1
	switch pattern[0] {
	case '%':
		end = 2
	case '[':
		if strings.HasPrefix(pattern, "[^") {
			end++
		}
		// The first member may be a ].
		for first := end; end < len(pattern) && (end == first || pattern[end] != ']'); end++ {
			if pattern[end] == '%' {
				end++
			}
		}
		end++
	}
	m.watch.spend(end / classBytesPerStep)
	if end > len(pattern) {
		m.malformed("it ends inside a class")
	}
	return pattern[:end], pattern[end:]
}

func accepts(class string, char byte) bool {
	switch class[0] {
	case '.':
		return true
	case '%':
		return inClass(class[1], char)
	case '[':
		members, negated := strings.CutPrefix(class[1:len(class)-1], "^")
		return inSet(members, char) != negated
	}
	return class[0] == char
}

func inSet(members string, char byte) bool {
	for members != "" {
		found, length := members[0] == char, 1
		switch {
		case members[0] == '%' && len(members) > 1:
			found, length = inClass(members[1], char), 2
		case len(members) > 2 && members[1] == '-':
			found, length = members[0] <= char && char <= members[2], 3
		}
		if found {
			return true
		}
		members = members[length:]
	}
	return false
}

// inClass tests a character against what follows a %. A capital means the opposite.
func inClass(name, char byte) bool {
	within := func(low, high byte) bool { return low <= char && char <= high }
	letter, digit := within('a', 'z') || within('A', 'Z'), within('0', '9')
	var found bool
	switch name | caseBit {
	case 'a':
		found = letter
	case 'c':
		found = char < ' ' || char == '\x7f'
	case 'd':
		found = digit
	case 'g':
		found = within('!', '~')
	case 'l':
		found = within('a', 'z')
	case 'p':
		found = within('!', '~') && !letter && !digit
	case 's':
		found = char == ' ' || within('\t', '\r')
	case 'u':
		found = within('A', 'Z')
	case 'w':
		found = letter || digit
	case 'x':
		found = digit || within('a', 'f') || within('A', 'F')
	case 'z':
		found = char == 0
	default:
		return name == char
	}
	return found == (name&caseBit != 0)
}
