package xmlscan

import (
	"bytes"
	"fmt"
)

// undeclared stands for the namespace of a prefix that has none. No XML can spell it.
const undeclared = "\x00"

const maxBindings = 10_000

// namespaces holds the declarations that are in force.
type namespaces struct {
	own        string // that of the root element
	unprefixed string
	prefixed   map[string]string
	bindings   []binding // the innermost is last
}

// binding is one declaration, with what is needed to undo it.
type binding struct {
	prefix string
	hidden string // what the prefix stood for before
	depth  int    // how many elements are open round the one that declares it
}

// Namespace returns that of the element.
func (s *Scanner) Namespace() string {
	if len(s.prefix) == 0 {
		return s.unprefixed
	}
	return s.resolve(string(s.prefix))
}

// Declared returns the namespace that a prefix stands for, if it is declared.
func (s *Scanner) Declared(prefix string) (namespace string, ok bool) {
	namespace = s.resolve(prefix)
	return namespace, namespace != undeclared
}

func (n *namespaces) resolve(prefix string) string {
	if prefix == "" {
		return n.unprefixed
	}
	if uri, declared := n.prefixed[prefix]; declared {
		return uri
	}
	return undeclared
}

func (s *Scanner) bindIfNamespace(name, value []byte) {
	start, prefix, _ := bytes.Cut(name, []byte(":"))
	if string(start) != "xmlns" {
		return
	}
	if len(s.bindings) == maxBindings {
		s.err = fmt.Errorf("its XML declares more than the limit of %d namespaces", maxBindings)
		return
	}
	added := binding{prefix: string(prefix), hidden: s.resolve(string(prefix)), depth: len(s.open)}
	s.bindings = append(s.bindings, added)
	s.set(added.prefix, s.decode(value))
}

// unbindFrom undoes the declarations of the elements that have ended, now that so many are open.
func (n *namespaces) unbindFrom(depth int) {
	for last := len(n.bindings) - 1; last >= 0 && n.bindings[last].depth >= depth; last-- {
		n.set(n.bindings[last].prefix, n.bindings[last].hidden)
		n.bindings = n.bindings[:last]
	}
}

func (n *namespaces) set(prefix, uri string) {
	switch {
	case prefix == "":
		n.unprefixed = uri
	case uri == undeclared:
		delete(n.prefixed, prefix)
	default:
		n.prefixed[prefix] = uri
	}
}
