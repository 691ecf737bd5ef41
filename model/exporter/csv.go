package exporter

import (
	"bytes"
	"encoding/csv"
)

// csv starts with a byte-order mark, without which Excel garbles accents.
func (e *export) csv() ([]byte, error) {
	out := bytes.NewBufferString("\ufeff")
	w := csv.NewWriter(out)
	w.UseCRLF = true
	err := w.WriteAll(e.sequence(e.file.flights).records())
	return out.Bytes(), err
}
