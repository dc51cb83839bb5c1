// Package threemftest builds small 3MF files for tests.
package threemftest

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"weft/engine/internal/meshio"
)

// The names of the members that tests need most.
const (
	RootModel     = "3D/3dmodel.model"
	OrcaSettings  = "Metadata/project_settings.config"
	OrcaConfig    = "Metadata/model_settings.config"
	PrusaSettings = "Metadata/Slic3r_PE.config"
	PrusaConfig   = "Metadata/Slic3r_PE_model.config"
)

// Core is the namespace of a model.
const Core = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02"

// Members is the contents of an archive, by name.
type Members map[string]string

// With returns a copy that has one more member, or other contents in it.
func (m Members) With(name, content string) Members {
	changed := maps.Clone(m)
	changed[name] = content
	return changed
}

// Zip returns the archive, with its members in the order of their names.
func (m Members) Zip() []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(m)) {
		member, _ := archive.Create(name) // writing to memory does not fail
		_, _ = io.WriteString(member, m[name])
	}
	_ = archive.Close()
	return data.Bytes()
}

// Save writes the archive to a temporary folder, and returns its path.
func (m Members) Save(t testing.TB) string {
	t.Helper()
	return Save(t, m.Zip())
}

// Save writes the bytes of a 3MF to a temporary folder, and returns its path.
func Save(t testing.TB, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "project.3mf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// Unzip returns the members of an archive.
func Unzip(t testing.TB, data []byte) Members {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	members := Members{}
	for _, member := range archive.File {
		stream, err := member.Open()
		if err != nil {
			t.Fatal(err)
		}
		content, err := io.ReadAll(stream)
		if err != nil {
			t.Fatalf("%s: %v", member.Name, err)
		}
		members[member.Name] = string(content)
	}
	return members
}

// Plain returns a 3MF as CAD writes it, from the XML of its objects and of its build's items.
func Plain(objects, items string) Members {
	return Members{
		"_rels/.rels": `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
			`<Relationship Target="/` + RootModel + `" Id="rel0" ` +
			`Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>`,
		RootModel: `<?xml version="1.0" encoding="UTF-8"?><model unit="millimeter" xmlns="` + Core + `">` +
			"<resources>" + objects + "</resources><build>" + items + "</build></model>",
	}
}

// MeshObject returns an <object> element that holds the triangles.
func MeshObject(id int, triangles []meshio.Triangle) string {
	var vertices, faces strings.Builder
	numbers := map[meshio.Vertex]int{}
	for _, t := range triangles {
		for _, v := range t {
			if _, listed := numbers[v]; !listed {
				numbers[v] = len(numbers)
				fmt.Fprintf(&vertices, `<vertex x="%v" y="%v" z="%v"/>`, v[0], v[1], v[2])
			}
		}
		fmt.Fprintf(&faces, `<triangle v1="%d" v2="%d" v3="%d"/>`, numbers[t[0]], numbers[t[1]], numbers[t[2]])
	}
	return fmt.Sprintf(`<object id="%d"><mesh><vertices>%s</vertices><triangles>%s</triangles></mesh></object>`,
		id, &vertices, &faces)
}

// Box returns the twelve triangles of a box, from its lowest corner and its size.
func Box(x, y, z, width, depth, height float32) []meshio.Triangle {
	// The three bits of a corner's number say on which axes it is at the far side.
	corner := func(n int) meshio.Vertex {
		return meshio.Vertex{x + width*float32(n&1), y + depth*float32(n>>1&1), z + height*float32(n>>2)}
	}
	var triangles []meshio.Triangle
	for _, side := range [][4]int{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}} {
		for k := 2; k < len(side); k++ {
			triangles = append(triangles, meshio.Triangle{corner(side[0]), corner(side[k-1]), corner(side[k])})
		}
	}
	return triangles
}
