package workbook

import (
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
)

// A seal is the comment at the end of a workbook's zip file, with a checksum of all before it.
// Saving in any other program breaks it.
const (
	sealFormat = "Sortie %.16x"
	sealLength = len("Sortie ") + 2*16
	sizeLength = 2 // the last field of a zip file is the size of its comment
)

// Seal marks a workbook as being just what Sortie wrote.
func Seal(zip []byte) []byte {
	body := zip[:len(zip)-sizeLength]
	return append(body, sealOf(body)...)
}

// IsSealed reports whether Sortie wrote a workbook, and nobody has saved it since.
func IsSealed(zip []byte) bool {
	end := len(zip) - sizeLength - sealLength
	return end > 0 && bytes.Equal(zip[end:], sealOf(zip[:end]))
}

func sealOf(body []byte) []byte {
	return fmt.Appendf(binary.LittleEndian.AppendUint16(nil, uint16(sealLength)), sealFormat, sha256.Sum256(body))
}
