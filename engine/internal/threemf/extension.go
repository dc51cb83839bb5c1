package threemf

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const (
	productionNamespace = "http://schemas.microsoft.com/3dmanufacturing/production/2015/06"
	sliceNamespace      = "http://schemas.microsoft.com/3dmanufacturing/slice/2015/07"
)

// omissions is a set of the things in a 3MF that Weft does not show.
type omissions uint8

const (
	beamLattice omissions = 1 << iota
	booleanShape
	displacedMesh
	levelSet
	mirroredMesh
	sliceStack
	supportObject
)

// omissionTable describes each omission, with the folder in the namespace of the extension that defines it.
var omissionTable = []struct {
	omissions
	folder, what string
}{
	{beamLattice, "beamlattice", "a beam lattice, which Weft does not read"},
	{booleanShape, "booleanoperations", "a shape made by boolean operations, which Weft does not read"},
	{displacedMesh, "displacement", "a mesh with a displacement map, which Weft does not read"},
	{levelSet, "volumetric", "a shape given by a function, which Weft does not read"},
	{mirroredMesh, "mirroring", "a mesh given as a mirror image, which Weft does not read"},
	{sliceStack, "", "a stack of slices, which Weft does not read, and its mesh may be just a box round them"},
	{supportObject, "", `an object of the type "support" or "other", which Weft leaves out`},
}

// inFolder reports whether a namespace is some version of one of the 3MF Consortium's extensions.
func inFolder(namespace, folder string) bool {
	path := "/3dmanufacturing/" + folder + "/"
	return strings.HasPrefix(namespace, "http://schemas.microsoft.com"+path) ||
		strings.HasPrefix(namespace, "http://schemas.3mf.io"+path)
}

// shapeOf returns what an element of a namespace stands for, where it is in an object or a mesh.
func shapeOf(namespace string) omissions {
	for _, row := range omissionTable {
		if row.folder != "" && inFolder(namespace, row.folder) {
			return row.omissions
		}
	}
	return 0
}

// clauses says each omission in a clause of its own.
func (o omissions) clauses() []string {
	var clauses []string
	for _, row := range omissionTable {
		if o&row.omissions != 0 {
			clauses = append(clauses, "it has "+row.what)
		}
	}
	return clauses
}

// require notes an extension that the model calls required, unless Weft reads it, it has
// no bearing on the shape, or the objects that use it say so themselves.
func (r *modelReader) require(prefix string) error {
	const mostNamed = 8
	namespace, declared := r.xml.Declared(prefix)
	if !declared {
		namespace = prefix
	}
	if inFolder(namespace, "securecontent") {
		return errors.New("it requires 3MF's secure content extension, and Weft does not read encrypted models")
	}
	isIn := func(folder string) bool { return inFolder(namespace, folder) }
	known := namespace == productionNamespace || namespace == "p" || shapeOf(namespace) != 0 ||
		slices.ContainsFunc([]string{"core", "material", "slice", "trianglesets"}, isIn)
	if !known && !slices.Contains(r.extensions, namespace) && len(r.extensions) < mostNamed {
		r.extensions = append(r.extensions, namespace)
	}
	return nil
}

func extensionClause(namespace string) string {
	return fmt.Sprintf("it requires the 3MF extension %.100q, which Weft does not read, so its shape may be wrong",
		namespace)
}
