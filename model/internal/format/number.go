package format

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Number writes a number with a decimal point and without the noise of its last binary digits.
func Number(v float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 12, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

// Length writes a length to three figures or more, with its unit if it has one.
func Length(value float64, unit string) string {
	decimals := 2
	switch size := math.Abs(value); {
	case size >= 1000:
		decimals = 0
	case size >= 10:
		decimals = 1
	case size > 0 && size < 0.1:
		decimals = 3
	}
	return strings.TrimSpace(strconv.FormatFloat(value, 'f', decimals, 64) + " " + unit)
}

// Percent writes a share, and never rounds it to all or nothing when it is not.
func Percent(share float64) string {
	percent := math.Round(100 * share)
	if share > 1e-12 && share < 1-1e-12 {
		percent = max(1, min(99, percent))
	}
	return fmt.Sprintf("%.0f%%", percent)
}

// FinePercent writes a share that may be small to two figures.
func FinePercent(share float64) string {
	if share >= 0.0995 || share == 0 {
		return Percent(share)
	}
	decimals := int(-math.Floor(math.Log10(100 * share)))
	return fmt.Sprintf("%.*f%%", max(1, min(6, decimals)), 100*share)
}

// Bearing writes three digits, or "" for NaN.
func Bearing(degrees float64) string {
	if math.IsNaN(degrees) {
		return ""
	}
	return fmt.Sprintf("%03d°", int(math.Round(degrees))%360)
}

// PercentUp writes a share rounded up, so that "at most" never promises more than a bound does.
func PercentUp(share float64) string {
	if percent := 100 * share; percent < 10 {
		return fmt.Sprintf("%.1f%%", max(0.1, math.Ceil(percent*10)/10))
	}
	return fmt.Sprintf("%.0f%%", math.Ceil(100*share))
}

// Count puts a number before the words for one or for many.
func Count(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}
