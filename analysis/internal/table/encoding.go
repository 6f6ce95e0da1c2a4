package table

import (
	"bytes"
	"cmp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A charset is an encoding under a name that data.encoding accepts.
type charset struct {
	name     string
	encoding encoding.Encoding
}

var (
	utf8Charset = charset{"UTF-8", unicode.UTF8}
	utf16Little = charset{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16Big    = charset{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
)

// byteOrderMarks has UTF-32 first, since its mark begins with that of UTF-16.
var byteOrderMarks = []struct {
	mark    string
	charset charset
}{
	{"\xff\xfe\x00\x00", charset{"UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
	{"\x00\x00\xfe\xff", charset{"UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
	{"\xff\xfe", utf16Little},
	{"\xfe\xff", utf16Big},
	{"\xef\xbb\xbf", utf8Charset},
}

// everydayNames maps the names that Windows and Python use to registered ones.
var everydayNames = map[string]string{
	"cp949": "euc-kr", "uhc": "euc-kr", "cp932": "shift_jis", "cp936": "gbk", "cp950": "big5",
	"cp874": "windows-874", "latin-1": "latin1", "mac-roman": "macintosh", "macroman": "macintosh",
	"utf-8-sig": "utf-8", "utf16": "utf-16",
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// decode returns the file as UTF-8 with \n line ends.
func (f *File) decode(data []byte, options Options) (string, error) {
	set, err := f.chooseCharset(data, options)
	if err != nil {
		return "", err
	}
	f.Encoding = set.name
	if set.encoding != unicode.UTF8 || !utf8.Valid(data) {
		if data, err = set.encoding.NewDecoder().Bytes(data); err != nil {
			return "", Errorf(1, "the file is not in %s (%v): save it as UTF-8, or set data.encoding", set.name, err)
		}
		if at := bytes.IndexRune(data, utf8.RuneError); at >= 0 {
			return "", Errorf(lineAt(data, at), "the line is not in %s: save the file as UTF-8, or name its encoding with data.encoding (--encoding)", set.name)
		}
	}
	data = bytes.TrimRight(bytes.TrimLeft(data, "\ufeff"), "\x1a\x00")
	if at := bytes.IndexByte(data, 0); at >= 0 {
		return "", Errorf(lineAt(data, at), "the file is not text: save the table as CSV or .xlsx")
	}
	if bytes.IndexByte(data, '\r') >= 0 {
		return lineEnds.Replace(string(data)), nil
	}
	return string(data), nil
}

// chooseCharset believes a byte-order mark before an override, so that one
// setting can serve a mixed set of files.
func (f *File) chooseCharset(data []byte, options Options) (charset, error) {
	named, err := namedCharset(cmp.Or(options.Encoding, options.CodePage))
	if err != nil {
		return charset{}, err
	}
	for _, known := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(known.mark)) {
			return known.charset, nil
		}
	}
	if set, found := unmarkedUTF16(data); found {
		return set, nil
	}
	if options.Encoding != "" || options.CodePage != "" && !utf8.Valid(data) {
		return named, nil
	}
	if utf8.Valid(data) || mostlyUTF8(data) {
		return utf8Charset, nil
	}
	f.GuessedAt = lineAt(data, bytes.IndexFunc(data, func(r rune) bool { return r >= utf8.RuneSelf }))
	return guessCodePage(data), nil
}

func namedCharset(name string) (charset, error) {
	if name == "" {
		return charset{}, nil
	}
	key := strings.ToLower(name)
	if registered, found := everydayNames[strings.ReplaceAll(key, "_", "-")]; found {
		key = registered
	}
	found, err := htmlindex.Get(key)
	if err != nil {
		found, err = ianaindex.IANA.Encoding(key)
	}
	if err != nil || found == nil {
		return charset{}, Errorf(1, "data.encoding %q is not known: use a name such as utf-8, utf-16le, windows-1252, cp949, shift_jis or gbk", name)
	}
	return charset{name, found}, nil
}

// unmarkedUTF16 spots the zero byte that UTF-16 gives each ASCII character.
func unmarkedUTF16(data []byte) (charset, bool) {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case max(zeros[0], zeros[1]) <= len(sample)/10:
		return charset{}, false
	case zeros[1] > 4*zeros[0]:
		return utf16Little, true
	default:
		return utf16Big, zeros[0] > 4*zeros[1]
	}
}

// mostlyUTF8 reports a UTF-8 file with a few foreign lines pasted in, which
// any one code page would garble.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for line := range bytes.Lines(data) {
		if !utf8.Valid(line) {
			balance--
		} else if utf8.RuneCount(line) < len(line) {
			balance++
		}
	}
	return balance >= 0
}

func lineAt(data []byte, offset int) int {
	return 1 + strings.Count(lineEnds.Replace(string(data[:offset])), "\n")
}
