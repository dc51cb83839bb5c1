// Package blackbox has only tests. They hold Weft's lines against the G-code of real slicers,
// and skip where a slicer or a sample is missing.
package blackbox
