package table

import (
	"bytes"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// A codePage is a legacy encoding with the letters that its users often write.
type codePage struct {
	charset
	common func(rune) bool
}

const westernLetters = "àáâãäåæçèéêëíîïñóôõöøúüß"

// codePages is in order of preference, for ties.
var codePages = []codePage{
	{charset{"windows-1252", charmap.Windows1252}, among(westernLetters)},
	{charset{"euc-kr", korean.EUCKR}, encodedBetween(charset{encoding: korean.EUCKR}, 0xb0a1, 0xc8fe)},
	{charset{"gbk", simplifiedchinese.GBK}, encodedBetween(charset{encoding: simplifiedchinese.GBK}, 0xb0a1, 0xd7fe)},
	{charset{"shift_jis", japanese.ShiftJIS}, encodedBetween(charset{encoding: japanese.ShiftJIS}, 0x8140, 0x9872)},
	{charset{"big5", traditionalchinese.Big5}, encodedBetween(charset{encoding: traditionalchinese.Big5}, 0xa440, 0xc67e)},
	{charset{"windows-1250", charmap.Windows1250}, among("áäéíóöúüýăâîąćčęěłńőřśşšţűźżž")},
	{charset{"windows-1254", charmap.Windows1254}, among("âçğıİöşü")},
	{charset{"windows-1251", charmap.Windows1251}, among("абвгдежзийклмнопрстухцчшыья")},
	{charset{"windows-1253", charmap.Windows1253}, among("αάβγδεέηήθιίκλμνοόπρσςτυύφχωώ")},
	{charset{"macintosh", charmap.Macintosh}, among(westernLetters)},
	{charset{"cp850", charmap.CodePage850}, among(westernLetters)},
}

func among(letters string) func(rune) bool {
	return func(r rune) bool {
		return strings.ContainsRune(letters, r) || r != 'İ' && strings.ContainsRune(letters, unicode.ToLower(r))
	}
}

// encodedBetween relies on the East Asian standards keeping their everyday
// characters in one block of two-byte codes.
func encodedBetween(set charset, first, last uint16) func(rune) bool {
	return func(r rune) bool {
		code, err := set.encoding.NewEncoder().String(string(r))
		if err != nil || len(code) != 2 || code[1] < byte(first) && byte(first) >= 0xa1 {
			return false
		}
		value := uint16(code[0])<<8 | uint16(code[1])
		return first <= value && value <= last
	}
}

// guessCodePage returns the code page under which the text reads most like words.
func guessCodePage(data []byte) charset {
	const sampleBytes = 32 << 10
	var sample []byte
	for word := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r <= ' ' || r == ',' }) {
		if len(sample)+len(word) < sampleBytes && bytes.ContainsFunc(word, func(r rune) bool { return r >= utf8.RuneSelf }) {
			sample = append(append(sample, word...), ' ')
		}
	}
	best, bestScore := codePages[0].charset, math.MinInt
	for _, page := range codePages {
		text, err := page.encoding.NewDecoder().String(" " + string(sample))
		if err != nil || strings.ContainsRune(text, utf8.RuneError) {
			continue
		}
		letters, score := []rune(text), 0
		for i := 1; i < len(letters)-1; i++ {
			score += page.plausibility(letters[i-1], letters[i], letters[i+1])
		}
		if score > bestScore {
			best, bestScore = page.charset, score
		}
	}
	return best
}

// plausibility scores a character between its neighbours: about 2 a byte for a
// common letter among its own kind, and below 0 for what garbled text shows.
func (p codePage) plausibility(before, r, after rune) int {
	besideASCII := isASCIILetter(before) || isASCIILetter(after)
	switch {
	case r < utf8.RuneSelf:
		return 0
	case strings.ContainsRune("→⇒、，（）～－\u3000", r):
		return 4
	case strings.ContainsRune("–—’\u00a0°", r):
		return 2
	case !unicode.IsLetter(r):
		return -2
	case unicode.IsUpper(r) && unicode.IsLower(before),
		unicode.IsLower(r) && unicode.IsUpper(after),
		besideASCII != unicode.Is(unicode.Latin, r):
		return -2
	case !p.common(r):
		return 0
	case r >= 0x3000: // East Asian, two bytes
		return 4
	default:
		return 2
	}
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
