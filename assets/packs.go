package assets

import "embed"

// Packs holds packs/weft-example, an Open Hexagon pack that depends on no other.
//
//go:embed packs
var Packs embed.FS
