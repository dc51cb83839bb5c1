// Package raster draws beads, the straight lines of plastic in a print, into pixels.
//
// # Method
//
// A bead is a box. The projection is orthographic and looks down on the model, so
// at most three faces of a box show: its top, one long side and one end. A view
// from below is drawn as its mirror image from above.
//
// There is no depth buffer for the whole picture. Without perspective the layers of
// a print have a strict order from near to far, and they are drawn front to back.
// Each pixel has a coverage mask of 32 samples, as in an A-buffer. A face adds its
// colour only for the samples that nearer faces left free, and a pixel with enough
// samples is finished. The samples on one side of an edge come from a table, so the
// coverage of a face is a few look-ups joined by bitwise operations.
//
// Within a layer, parallel beads are also drawn front to back. Any other beads need
// a depth test, but only between their upright faces, since all their tops lie in
// one plane. The first such bead at a pixel leaves a pending fragment there, and
// only the layer's later beads at that pixel are tested, against that fragment.
//
// Most beads of a large model are hidden, so the speed comes from occlusion culling.
// A bitmap has one bit for each unfinished pixel, and is tested 64 pixels at a time.
// A curve has many short beads, so they are tested a strand at a time: a few that
// follow one another, within one envelope. A bead is looked at only once its strand
// passes that test, and is set up for shading only once it passes too.
//
// [Rasteriser.Draw] works in three steps, each spread over the cores:
//
//  1. Binning (layer.go, strand.go, box.go). Each strand is projected, to find its bounds
//     and the tiles that it touches. A tile is 32 rows across the whole picture.
//  2. Scan conversion (tile.go, span.go, setup.go, paint.go). Each tile goes through
//     its strands, and adds up colour, coverage and depth in its own buffer.
//  3. Resolving (resolve.go). The sums are averaged, darkened by an estimate of
//     ambient occlusion (occlusion.go), and composited over the picture.
//
// All of that draws every bead that shows. [MergeAlike] is the one level of detail,
// and the caller chooses whether to use it.
//
// The inner loops use fixed-point numbers, and avoid branches that would be taken
// at random. They rely on their small helpers being inlined, so run the benchmarks
// of render/stack after changing one.
package raster
