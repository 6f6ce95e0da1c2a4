package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// These numbers know how they are written.
type (
	percent     float64 // from 0 to 100
	kilometres  float64
	coefficient float64 // a correlation, or R²
	pValue      float64
)

// undefined stands for a number that the data does not define.
const undefined = "undefined"

func defined(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// share is part in percent of whole; undefined where whole is 0.
func share[N int | int64 | float64](part, whole N) percent {
	return percent(100 * (float64(part) / float64(whole)))
}

func (p percent) String() string {
	x := float64(p)
	switch {
	case !defined(x):
		return undefined
	case x == 0 || x == 100:
		return formatFixed(x, 0) + "%"
	case x > 0 && x < 0.01:
		return "under 0.01%"
	case x > 99.99 && x < 100:
		return "over 99.99%"
	case x < 0.1 || x > 99.9 && x < 100:
		return formatFixed(x, 2) + "%"
	}
	return formatFixed(x, 1) + "%"
}

func (k kilometres) String() string {
	if !defined(float64(k)) {
		return undefined
	}
	return formatNumber(float64(k)) + "\u00a0km"
}

func (c coefficient) String() string { return formatFixed(float64(c), 2) }

func (p pValue) String() string {
	switch {
	case !defined(float64(p)):
		return "p " + undefined
	case p < 0.0001:
		return "p\u00a0<\u00a00.0001"
	}
	return "p\u00a0=\u00a0" + formatNumber(float64(p))
}

// formatValue writes any value as plain text.
func formatValue(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case int:
		return formatInt(value)
	case int64:
		return formatInt(value)
	case float64:
		return formatNumber(value)
	}
	return fmt.Sprint(value)
}

// formatInt writes a whole number with thousands separators.
func formatInt[N int | int64](n N) string { return grouped(strconv.FormatInt(int64(n), 10)) }

// formatNumber writes a whole number in full, and another with three
// significant digits, or two below 1.
func formatNumber(x float64) string {
	size := math.Abs(x)
	switch {
	case !defined(x):
		return undefined
	case size >= 99.95 || x == math.Trunc(x):
		return formatFixed(x, 0)
	case size >= 9.995:
		return formatFixed(x, 1)
	case size >= 0.0995:
		return formatFixed(x, 2)
	}
	return formatFixed(x, min(1-int(math.Floor(math.Log10(size))), 9))
}

// formatFixed writes x with the given number of decimals.
func formatFixed(x float64, decimals int) string {
	if !defined(x) {
		return undefined
	}
	return grouped(strconv.FormatFloat(x, 'f', decimals, 64))
}

// formatSetting writes a number as the user gave it.
func formatSetting(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// grouped gives a decimal number thousands separators and a true minus sign.
func grouped(number string) string {
	digits, negative := strings.CutPrefix(number, "-")
	whole, _, _ := strings.Cut(digits, ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	if negative && strings.Trim(digits, "0.") != "" {
		return "−" + digits
	}
	return digits
}

// formatLarge shortens a count of a million or more, as in "644 million".
func formatLarge(n int64) string {
	x, unit := float64(n), ""
	if n < 1_000_000 {
		return formatInt(n)
	}
	x /= 1000
	for _, larger := range []string{"million", "billion", "trillion", "quadrillion", "quintillion"} {
		if x < 999.5 {
			break
		}
		x, unit = x/1000, larger
	}
	return formatNumber(x) + "\u00a0" + unit
}

// formatOrdinal writes a rank: 1st, 2nd, 11th.
func formatOrdinal(n int) string {
	suffix := "th"
	if last := n % 10; last >= 1 && last <= 3 && n%100/10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[last-1]
	}
	return formatInt(n) + suffix
}

// counted writes a number with its noun: "1 port", "2.50 ports", "3 countries".
func counted[N int | int64 | float64](n N, noun string) string {
	return withNoun(formatValue(n), noun)
}

func withNoun(number, noun string) string { return number + " " + nounFor(number, noun) }

// nounFor returns the form of a noun that follows a written number.
func nounFor(number, noun string) string {
	if number == "1" {
		return noun
	}
	if stem, found := strings.CutSuffix(noun, "ry"); found {
		return stem + "ries"
	}
	return noun + "s"
}
