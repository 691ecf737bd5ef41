package cells

import (
	"bytes"
	"encoding/binary"
	"errors"
	"io"

	"github.com/richardlehane/mscfb"
	"github.com/xuri/excelize/v2"
)

// ErrPassword is wrapped by the error for a workbook whose password is missing or wrong.
var ErrPassword = errors.New("the workbook is protected by a password")

const (
	compoundMagic = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	zipMagic      = "PK\x03\x04"
	// defaultPassword encrypts workbooks that open without asking.
	defaultPassword = "VelvetSweatshop"
)

// readCompound reads Microsoft's container, which holds either an .xls
// workbook or an encrypted .xlsx one.
func readCompound(data []byte, o Options, b *budget) (sheets []*Sheet, err error) {
	defer func() {
		if recover() != nil { // both libraries index by what the file says
			sheets, err = nil, errDamaged
		}
	}()
	if !plausibleHeader(data) {
		return nil, errDamaged
	}
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	for _, stream := range container.File {
		if stream.Size < 0 || stream.Size > int64(len(data)) {
			return nil, errDamaged
		}
	}
	for _, stream := range container.File {
		switch {
		case len(stream.Path) > 0:
		case stream.Name == "EncryptedPackage":
			return readEncrypted(data, o.Password, b)
		case stream.Name == "Workbook" || stream.Name == "WORKBOOK":
			records := make([]byte, stream.Size)
			if _, err := io.ReadFull(stream, records); err != nil {
				return nil, errDamaged
			}
			return readXLS(records, b)
		case stream.Name == "Book":
			err = errOldXLS
		}
	}
	if err == nil {
		err = errNoSpreadsheet
	}
	return nil, err
}

// plausibleHeader checks the counts of sectors, which mscfb allocates by.
func plausibleHeader(data []byte) bool {
	for _, offset := range []int{40, 44, 64, 72} {
		if len(data) < 512 || int64(binary.LittleEndian.Uint32(data[offset:])) > int64(len(data)/512) {
			return false
		}
	}
	return true
}

func readEncrypted(data []byte, password string, b *budget) ([]*Sheet, error) {
	for _, attempt := range []string{password, defaultPassword} {
		if attempt == "" {
			continue
		}
		plain, err := excelize.Decrypt(data, &excelize.Options{Password: attempt})
		if err == nil && bytes.HasPrefix(plain, []byte(zipMagic)) {
			return readZipped(plain, b)
		}
	}
	return nil, ErrPassword
}
