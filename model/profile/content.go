package profile

import (
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"slices"
	"strings"

	"sortie/model"
)

// Content stands for what a mission's terrain files hold, whatever their names, folders and order.
func Content(m model.Mission) (string, error) {
	var sums []string
	for _, path := range m.Terrain.Files {
		sum, err := sumOf(path)
		if err != nil {
			return "", err
		}
		sums = append(sums, sum)
	}
	slices.Sort(sums)
	return strings.Join(sums, " "), nil
}

func sumOf(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // it was only read
	sum := crc32.New(crc32.MakeTable(crc32.Castagnoli))
	size, err := io.Copy(sum, file)
	return fmt.Sprintf("%d:%08x", size, sum.Sum32()), err
}
