package document

// Body is the measurements of one person, which are offered for the next garment.
type Body struct {
	Measurements []BodyMeasurement `json:"measurements,omitempty"`
	InInches     bool              `json:"in_inches,omitempty"` // how they were shown; they are always kept in cm
	// Table and Size name the built-in size that stood in for what was not measured, if one did.
	Table string `json:"table,omitempty"`
	Size  string `json:"size,omitempty"`
}

// BodyMeasurement is one of the common measurements, by its usual name, and without ease.
type BodyMeasurement struct {
	Name string  `json:"name"`
	CM   float64 `json:"cm"`
}
