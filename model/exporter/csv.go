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
	records := e.sequence(e.file.flights).records()
	if e.stopsFile() { // in a last column, so that the others keep their places
		records[0] = append(records[0], "Do not fly")
		for i := 1; i < len(records); i++ {
			records[i] = append(records[i], doNotFly)
		}
	}
	err := w.WriteAll(records)
	return out.Bytes(), err
}
