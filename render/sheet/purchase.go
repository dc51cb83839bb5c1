package sheet

import (
	"context"

	"weft/render/sheet/internal/artwork"
)

// Purchase is one material to buy, in the words of the cover: "Main cloth", "1.4 m" and "140 cm wide".
type Purchase struct {
	Material, Length, Width string
	Fits                    bool // if not, Length says that the cloth is too narrow
}

// Purchases returns what the main size takes, the main cloth first. It gives up with ctx's error once that ends.
func (p *Pattern) Purchases(ctx context.Context) ([]Purchase, error) {
	cutting := p.cloth.get(ctx)
	if cutting == nil {
		return nil, ctx.Err()
	}
	var purchases []Purchase
	for _, layout := range cutting.main.Layouts {
		purchase := Purchase{Material: layout.Name(), Length: layout.LengthText(), Width: layout.WidthText()}
		_, purchase.Fits = layout.ToBuy()
		purchases = append(purchases, purchase)
	}
	return purchases, nil
}

// CuttingList has a line for each piece of the main size, in the words of the cover: "Front: Cut 1 on the fold".
func (p *Pattern) CuttingList() (lines []string) {
	for _, piece := range p.Main.Pieces {
		lines = append(lines, piece.Name+": "+artwork.CutSentences(piece))
	}
	return lines
}
