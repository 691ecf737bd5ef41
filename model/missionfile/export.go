package missionfile

import (
	"bytes"
	"fmt"
	"hash/crc32"
	"os"

	"sortie/model"
)

// Export is Save for a mission that a command has made, and can make again. The file ends with a
// checksum, by which IsExport knows it. A planner's own mission that is saved again stays their own.
func Export(path string, m model.Mission) error {
	if old, err := os.ReadFile(path); err == nil && len(old) > 0 && !IsExport(old) {
		return Save(path, m)
	}
	return save(path, m, func(data []byte) []byte {
		body := bytes.TrimRight(data[:bytes.LastIndexByte(data, '}')], "\n")
		return append(body, checksumOf(body)...)
	})
}

// IsExport reports whether a file was written by Export, and has been neither edited nor saved since.
func IsExport(data []byte) bool {
	end := len(data) - len(checksumOf(nil))
	return end > 0 && string(data[end:]) == checksumOf(data[:end])
}

func checksumOf(body []byte) string {
	return fmt.Sprintf(",\n  \"exported\": \"%08x\"\n}\n", crc32.ChecksumIEEE(body))
}
