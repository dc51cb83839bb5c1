// Package stack draws a design's beads in 3D, and its plots. G-code is drawn in the same way, alone or beside a design.
//
// It turns a [View] into a layout, colours and lettering, and is the front of four
// internal packages: scene traces the beads, raster turns them into pixels, plot
// draws the charts, and style has the colours and fonts that they share.
package stack
