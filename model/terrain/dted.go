package terrain

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"

	"sortie/model/internal/projection"
)

const (
	dtedLabel   = 80   // bytes in a label, of which the last describes the grid
	dtedHeaders = 3428 // bytes from that label to the first record
	// A record holds one column from the south, between a head with its number and a checksum.
	dtedRecordHead, dtedChecksum = 8, 4
)

// dtedGridLabel has the south-western sample's longitude and latitude, the tenths of a second between columns
// and between rows, and the numbers of columns and rows.
var dtedGridLabel = regexp.MustCompile(`(?s)^UHL1(\d{7}[EW])(\d{7}[NS])(\d{4})(\d{4}).{19}(\d{4})(\d{4})`)

func dtedGrid(label []byte) (*projection.Grid, error) {
	fields := dtedGridLabel.FindStringSubmatch(string(label))
	if fields == nil {
		return nil, errors.New("it does not have the header of a DTED file")
	}
	number := func(digits string) float64 {
		value, _ := strconv.ParseFloat(digits, 64)
		return value
	}
	angle := func(text string) float64 {
		degrees := number(text[:3]) + number(text[3:5])/60 + number(text[5:7])/3600
		if text[7] == 'W' || text[7] == 'S' {
			return -degrees
		}
		return degrees
	}
	columns, rows := int(number(fields[5])), int(number(fields[6]))
	if columns == 0 || rows == 0 {
		return nil, errors.New("it has no samples")
	}
	const tenths = 36_000 // of a second, in a degree
	across, down := number(fields[3])/tenths, number(fields[4])/tenths
	return postGrid(angle(fields[1]), angle(fields[2]), across, down, columns, rows)
}

func openDTED(f file) (*raster, error) {
	labels, err := f.bytes(0, 3*dtedLabel)
	if err != nil {
		return nil, err
	}
	start := 0
	for start < 2*dtedLabel && (string(labels[start:][:3]) == "VOL" || string(labels[start:][:3]) == "HDR") {
		start += dtedLabel // left over from tapes
	}
	grid, err := dtedGrid(labels[start:])
	if err != nil {
		return nil, err
	}
	start += dtedHeaders
	recordSize := dtedRecordHead + 2*grid.Rows + dtedChecksum
	if f.Size() < int64(start+grid.Columns*recordSize) {
		return nil, io.ErrUnexpectedEOF
	}
	const band = 64 // columns
	read := func(block int) ([]float32, error) {
		first := block * band
		columns := min(band, grid.Columns-first)
		records, err := f.bytes(start+first*recordSize, columns*recordSize)
		if err != nil {
			return nil, err
		}
		heights := make([]float32, band*grid.Rows)
		for i := range columns {
			record := records[i*recordSize:][:recordSize]
			if !dtedRecordSound(record, first+i) {
				return nil, fmt.Errorf("it is damaged at column %d", first+i)
			}
			for row := range grid.Rows {
				heights[row*band+i] = dtedHeight(record[dtedRecordHead+2*(grid.Rows-1-row):])
			}
		}
		return heights, nil
	}
	return &raster{Grid: grid, blockColumns: band, blockRows: grid.Rows, read: read}, nil
}

func dtedRecordSound(record []byte, column int) bool {
	const sentinel = 0xaa
	end := len(record) - dtedChecksum
	var sum uint32
	for _, b := range record[:end] {
		sum += uint32(b)
	}
	numbered := int(binary.BigEndian.Uint16(record[4:]))
	return record[0] == sentinel && numbered == column && sum == binary.BigEndian.Uint32(record[end:])
}

// dtedHeight reads a sign and a magnitude. A void is -32767, which is not plausible.
func dtedHeight(sample []byte) float32 {
	const sign = 1 << 15
	bits := binary.BigEndian.Uint16(sample)
	if bits&sign != 0 {
		return plausible(-float32(bits - sign))
	}
	return plausible(float32(bits))
}
