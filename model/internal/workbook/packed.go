package workbook

import (
	"compress/gzip"
	"encoding/base64"
	"fmt"
	"io"
	"strings"

	"sortie/model/missionfile"
)

// Up to format 6, a workbook had a hidden sheet. From its third row, column A has the mission file, gzipped, in
// base 64. Column B has the name and checksum of each sheet that shows the plan.
const (
	packedSheet   = "Sortie data"
	packedHeading = "Sortie reopens the mission from this sheet."
)

// unpack reads the hidden sheet. The visible ones overrule it, as they do the sheet Mission.
func (o *opening) unpack() {
	var chunks []io.Reader
	for row := range o.packed.Height() {
		if text, isData := strings.CutPrefix(o.packed.At(row, 0).Text, "data "); isData {
			chunks = append(chunks, base64.NewDecoder(base64.StdEncoding, strings.NewReader(text)))
		}
		if name, sum, found := strings.Cut(o.packed.At(row, 1).Text, ": "); found {
			o.sums[name] = sum
		}
	}
	var data []byte
	z, err := gzip.NewReader(io.MultiReader(chunks...))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(z, missionfile.LargestFile)) // gzip's own checksum finds any damage
	}
	if err != nil {
		o.err = fmt.Errorf("the hidden sheet “%s” is damaged, %w", packedSheet, ErrLost)
		return
	}
	o.m, o.err = missionfile.Decode(o.ctx, data)
}
