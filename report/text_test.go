package report

import (
	"html"
	"math"
	"strings"
	"testing"
	"unicode/utf8"
)

// converted runs a template as a page's, and returns its HTML.
func converted(t *testing.T, text string, values any) string {
	t.Helper()
	d := &document{site: &site{}}
	c := &chapter{page: &page{name: "test", values: values}}
	var err error
	c.text, err = d.execute(c, "test.md", text)
	noError(t, err)
	body, _, err := d.html(c, false)
	noError(t, err)
	return string(body)
}

// textOf returns what a reader sees of some HTML, with single spaces.
func textOf(markup string) string {
	return strings.Join(strings.Fields(html.UnescapeString(tagPattern.ReplaceAllString(markup, ""))), " ")
}

var awkwardTexts = []string{
	`Jebel "Ali" & 'Co'`, "<script>alert(1)</script>", "[Port](Said) {{.Title}}", "a|b", "*bold* _it_ `code` ~~gone~~",
	"# Heading", "- item", "+ item", "1. item", "12) item", "===", "---", ": term", "> quote", "    indented", "&amp; &#60;",
	"line\nbreak", "![x](y.png)", "<https://example.org>", `back\slash\`, "[^1]", "$x$", "上海", "<sub>", "<!-- c -->",
	"a -- b... <<c>>", "\ufdd00\ufdd1",
}

func FuzzValuesStayText(f *testing.F) {
	for _, text := range awkwardTexts {
		f.Add(text)
	}
	contexts := []string{
		"{{.}}", "a\n{{.}}", "## {{.}}", "- {{.}}", "> {{.}}", "[{{.}}](x.html)", "| a |\n| - |\n| {{.}} |",
		"{{if .}}{{with .}}{{printf \"%s\" .}}{{end}}{{end}}", `{{define "x"}}{{.}}{{end}}{{template "x" .}}`,
	}
	f.Fuzz(func(t *testing.T, text string) {
		shown := strings.Join(strings.Fields(oneLine(text)), " ")
		if shown == "" || !utf8.ValidString(text) {
			t.Skip()
		}
		for _, context := range contexts {
			plain, got := converted(t, context, "WORD"), converted(t, context, text)
			if want := strings.Replace(textOf(plain), "WORD", shown, 1); textOf(got) != want || strings.Count(got, "<") != strings.Count(plain, "<") {
				t.Errorf("%q in %q gives %s", text, context, got)
			}
		}
	})
}

func TestSnippetsKeepTheirTextInBothForms(t *testing.T) {
	for _, text := range awkwardTexts {
		want := textOf(string(escapeHTML(text)))
		for _, s := range []snippet{code(text), codeBlock(text), styled("aside", text), present(link{text, "x.html"})} {
			var fromMarkdown strings.Builder
			noError(t, newMarkdown("").Convert([]byte(s.markdown), &fromMarkdown))
			if textOf(string(s.html)) != want || textOf(fromMarkdown.String()) != want {
				t.Errorf("%q is shown as %s and as %s", text, s.html, fromMarkdown.String())
			}
		}
	}
}

func TestAValueCannotPassForMarkup(t *testing.T) {
	d, c := &document{site: &site{}}, &chapter{page: &page{values: "*x*"}}
	_, err := d.execute(c, "test.md", `{{plural 1 . "several"}}`)
	wantFailure(t, err, "test.md:1", "wrong type")
}

func TestNumbersAreWrittenForReaders(t *testing.T) {
	for _, c := range []struct {
		value any
		want  string
	}{
		{0, "0"}, {999, "999"}, {int64(644092175), "644,092,175"}, {-1234, "−1,234"},
		{7.0, "7"}, {6.8779, "6.88"}, {9.996, "10.0"}, {22.514, "22.5"}, {99.96, "100"}, {59694.04, "59,694"},
		{0.5063, "0.51"}, {0.00123, "0.0012"}, {math.NaN(), "undefined"},
		{percent(24.24), "24.2%"}, {percent(100), "100%"}, {percent(0), "0%"}, {percent(0.034), "0.03%"},
		{percent(0.001), "under 0.01%"}, {percent(99.96), "99.96%"}, {percent(99.999), "over 99.99%"}, {share(0, 0), "undefined"},
		{coefficient(-0.001), "0.00"}, {coefficient(-0.25), "−0.25"}, {kilometres(1528.5001), "1,529 km"},
		{pValue(0.0213), "p = 0.021"}, {pValue(0), "p < 0.0001"},
		{formatLarge(999_999), "999,999"}, {formatLarge(644_092_175), "644 million"}, {formatLarge(999_900_000), "1.00 billion"},
		{counted(1, "port"), "1 port"}, {counted(1.0, "leg"), "1 leg"}, {counted(1.001, "leg"), "1.00 legs"},
		{counted(2000, "country"), "2,000 countries"},
		{formatOrdinal(1), "1st"}, {formatOrdinal(12), "12th"}, {formatOrdinal(1023), "1,023rd"},
	} {
		if got := strings.ReplaceAll(formatValue(c.value), "\u00a0", " "); got != c.want {
			t.Errorf("%#v is written %q, want %q", c.value, got, c.want)
		}
	}
}

func TestComparingWordsFollowThePrintedNumbers(t *testing.T) {
	for _, c := range []struct {
		a, b any
		want string
	}{
		{3.6, 3.5, "more"}, {2, 10, "less"}, {3.501, 3.499, "same"}, {percent(24.21), percent(24.19), "same"},
		{percent(24.3), percent(24.2), "more"}, {math.NaN(), 1, "not comparable with"},
	} {
		if got := textOf(converted(t, `{{compare .A .B "more" "less" "same"}}`, struct{ A, B any }{c.a, c.b})); got != c.want {
			t.Errorf("%v against %v is %q, want %q", c.a, c.b, got, c.want)
		}
	}
}
