package draft

import "weft/engine/geom"

// report is the JSON of "weft eval": the main size, and then each nested one.
type report struct {
	sizeJSON
	Sizes []sizeJSON `json:"sizes"`
}

type sizeJSON struct {
	Size         string            `json:"size"`
	Measurements []measurementJSON `json:"measurements"`
	Points       []pointJSON       `json:"points"`
	Lines        []lineJSON        `json:"lines"`
	ExtLines     []extLineJSON     `json:"extlines"`
	Curves       []curveJSON       `json:"curves"`
	Checks       []checkJSON       `json:"checks"`
	Pieces       []pieceJSON       `json:"pieces"`
}

type measurementJSON struct {
	Name string   `json:"name"`
	Body *float64 `json:"body"`
	Ease float64  `json:"ease"`
	From Origin   `json:"from"`
}

type pointJSON struct {
	ID int     `json:"id"`
	X  float64 `json:"x"`
	Y  float64 `json:"y"`
}

type lineJSON struct {
	A      int    `json:"a"`
	B      int    `json:"b"`
	Name   string `json:"name"`
	Dashed bool   `json:"dashed,omitempty"`
}

type extLineJSON struct {
	Origin    int     `json:"origin"`
	Direction float64 `json:"direction"`
	Name      string  `json:"name"`
}

type curveJSON struct {
	Name   string  `json:"name"`
	Length float64 `json:"length"`
}

type checkJSON struct {
	Left   float64 `json:"left"`
	Right  float64 `json:"right"`
	Within float64 `json:"within"`
	Passed bool    `json:"passed"`
}

type pieceJSON struct {
	Name    string         `json:"name"`
	Seam    [][2]float64   `json:"seam"`
	Cut     [][2]float64   `json:"cut"`
	Darts   [][][2]float64 `json:"darts"`
	Notches [][2]float64   `json:"notches"`
	Grain   float64        `json:"grain"`
	Count   int            `json:"count"`
}

// mapSlice converts each item of a list. It never returns nil, so that an empty list is [] in JSON.
func mapSlice[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}

// jsonPoint adds zero to each coordinate, which turns -0 into 0.
func jsonPoint(p geom.Point) [2]float64 { return [2]float64{p.X + 0, p.Y + 0} }

// Report returns the result as "weft eval" prints it.
func (r *Result) Report() any {
	out := report{sizeJSON: r.Main.json(), Sizes: []sizeJSON{}}
	if len(r.Sizes) > 1 {
		out.Sizes = mapSlice(r.Sizes, (*Draft).json)
	}
	return out
}

func (d *Draft) json() sizeJSON {
	return sizeJSON{
		Size:         d.Size,
		Measurements: mapSlice(d.Measurements, Measurement.json),
		Points:       mapSlice(d.Points, Point.json),
		Lines:        mapSlice(d.Lines, Line.json),
		ExtLines:     mapSlice(d.ExtLines, ExtLine.json),
		Curves:       mapSlice(d.Curves, Curve.json),
		Checks:       mapSlice(d.Checks, Check.json),
		Pieces:       mapSlice(d.Pieces, (*Piece).json),
	}
}

func (m Measurement) json() measurementJSON {
	out := measurementJSON{Name: m.Name, Ease: m.Ease, From: m.Origin}
	if m.Origin != Missing {
		out.Body = &m.Body
	}
	return out
}

func (p Point) json() pointJSON {
	at := jsonPoint(p.At)
	return pointJSON{ID: p.ID, X: at[0], Y: at[1]}
}

func (l Line) json() lineJSON { return lineJSON{A: l.From, B: l.To, Name: l.Name, Dashed: l.Dashed} }

func (l ExtLine) json() extLineJSON {
	return extLineJSON{Origin: l.Through, Direction: l.degrees, Name: l.Name}
}

func (c Curve) json() curveJSON { return curveJSON{Name: c.Name, Length: c.Length} }

func (c Check) json() checkJSON {
	return checkJSON{Left: c.left, Right: c.right, Within: c.within, Passed: c.Passed}
}

func (d Dart) json() [][2]float64 {
	return [][2]float64{jsonPoint(d.Ends[0]), jsonPoint(d.Apex), jsonPoint(d.Ends[1])}
}

func (p *Piece) json() pieceJSON {
	return pieceJSON{
		Name:    p.Name,
		Seam:    mapSlice(p.Seam, jsonPoint),
		Cut:     mapSlice(p.Cut, jsonPoint),
		Darts:   mapSlice(p.Darts, Dart.json),
		Notches: mapSlice(p.Notches, func(n Notch) [2]float64 { return jsonPoint(n.At) }),
		Grain:   p.Grain,
		Count:   p.Count,
	}
}
