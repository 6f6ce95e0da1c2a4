package canvas

import (
	"image/color"
	"math"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// Measures of text, as parts of its size.
const (
	// LineHeight is the distance between two baselines.
	LineHeight = 1.2
	// baselineHeight centres capitals in their line.
	baselineHeight = 0.25
	raisedSize     = 0.75
	raisedHeight   = 0.38
	boldWidening   = 1.07
	haloWidth      = 0.3
)

// A textLine is one line of text, ready for a format.
type textLine struct {
	runs []run
	at   point // on the baseline
	// align is the part of the line's width that stands before at: 0, ½ or 1.
	align      float64
	degrees    float64
	size       vg.Length
	color      color.NRGBA
	bold, halo bool
}

// A run is text on the baseline, or an exponent.
type run struct {
	text   string
	raised bool
}

// exponents are set as small raised digits, since few fonts have them all.
var exponents = map[rune]rune{
	'⁰': '0', '¹': '1', '²': '2', '³': '3', '⁴': '4', '⁵': '5', '⁶': '6', '⁷': '7', '⁸': '8', '⁹': '9', '⁻': '−',
}

func splitRuns(line string) []run {
	var runs []run
	for line != "" {
		raised := len(runs)%2 == 1
		end := strings.IndexFunc(line, func(r rune) bool { return (exponents[r] != 0) != raised })
		if end < 0 {
			end = len(line)
		}
		next := run{line[:end], raised}
		if raised {
			next.text = strings.Map(func(r rune) rune { return exponents[r] }, next.text)
		}
		runs, line = append(runs, next), line[end:]
	}
	return runs
}

// visible turns line breaks into spaces, and drops what XML cannot hold and
// what would reorder the text around it.
func visible(r rune) rune {
	switch {
	case unicode.IsSpace(r):
		return ' '
	case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r), r == 0xFFFE, r == 0xFFFF:
		return -1
	}
	return r
}

// typeface is Liberation Sans, which has the widths of Arial and Helvetica.
var typeface = sync.OnceValue(func() *sfnt.Font {
	face, err := sfnt.Parse(liberationsansregular.TTF)
	if err != nil {
		panic("the built-in font does not parse: " + err.Error())
	}
	return face
})

var asciiAdvances = sync.OnceValue(func() (advances [unicode.MaxASCII]float64) {
	for r := range advances {
		advances[r], _ = lookUp(rune(r))
	}
	return advances
})

// lookUp returns a letter's width as a part of its size, and whether the
// typeface has it. A missing letter is taken to be as wide as a Chinese one.
func lookUp(r rune) (advance float64, found bool) {
	var buffer sfnt.Buffer
	face := typeface()
	glyph, err := face.GlyphIndex(&buffer, r)
	if err != nil || glyph == 0 {
		return 1, false
	}
	em := fixed.Int26_6(face.UnitsPerEm())
	width, err := face.GlyphAdvance(&buffer, glyph, em, xfont.HintingNone)
	return float64(width) / float64(em), err == nil
}

// Width measures one line of text.
func Width(line string, size vg.Length) vg.Length {
	ascii := asciiAdvances()
	total := 0.0
	for _, r := range line {
		if r < unicode.MaxASCII {
			total += ascii[r]
			continue
		}
		scale := 1.0
		if digit := exponents[r]; digit != 0 {
			r, scale = digit, raisedSize
		}
		advance, _ := lookUp(r)
		total += advance * scale
	}
	return vg.Length(total) * size
}

// Text returns a style of text that can be drawn on c, from its bottom left
// corner. Its Font.Weight may be set to bold.
func (c *Canvas) Text(size vg.Length, ink color.Color) text.Style {
	return text.Style{Color: ink, Font: font.Font{Size: size}, Handler: typesetter{canvas: c}}
}

// HaloText is Text with a white edge, for labels over a drawing.
func (c *Canvas) HaloText(size vg.Length, ink color.Color) text.Style {
	style := c.Text(size, ink)
	style.Handler = typesetter{canvas: c, halo: true}
	return style
}

// A typesetter is a text.Handler that leaves alignment to the format, so that
// an SVG shown in another font keeps its labels in place.
type typesetter struct {
	canvas *Canvas
	halo   bool
}

func (typesetter) Cache() *font.Cache { return font.DefaultCache }

func (typesetter) Extents(f font.Font) font.Extents {
	return font.Extents{Ascent: LineHeight * f.Size, Height: LineHeight * f.Size}
}

func (typesetter) Lines(content string) []string { return strings.Split(content, "\n") }

func (t typesetter) Box(line string, f font.Font) (width, height, depth vg.Length) {
	width = Width(t.canvas.Spell(line), f.Size)
	if f.Weight == xfont.WeightBold {
		width *= boldWidening
	}
	return width, LineHeight * f.Size, 0
}

func (t typesetter) Draw(_ vg.Canvas, content string, style text.Style, at vg.Point) {
	c := t.canvas
	c.Push()
	defer c.Pop()
	c.SetColor(style.Color)
	c.Translate(at)
	c.Rotate(style.Rotation)
	size := style.Font.Size
	lines := t.Lines(content)
	top := LineHeight * size * vg.Length(len(lines)) * vg.Length(1+style.YAlign)
	for i, line := range lines {
		baseline := top - vg.Length(i+1)*LineHeight*size + baselineHeight*size
		c.write(c.Spell(line), vg.Point{Y: baseline}, textLine{
			align: -float64(style.XAlign), size: size, color: c.pen.color,
			bold: style.Font.Weight == xfont.WeightBold, halo: t.halo,
		})
	}
}

func (c *Canvas) write(content string, at vg.Point, line textLine) {
	if content == "" {
		return
	}
	line.runs, line.at = splitRuns(content), c.locate(at)
	line.degrees = math.Round(math.Atan2(float64(c.pen.right.Y), float64(c.pen.right.X)) * 180 / math.Pi)
	c.format.text(line)
}
