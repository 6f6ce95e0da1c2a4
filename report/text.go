package report

import (
	"fmt"
	"html/template"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// markdown is text whose markup is meant. A template's string constants convert
// to it, but a string value does not, so data cannot become markup by mistake.
type markdown string

// A snippet is content that Markdown cannot express, in the form for the pages
// and the form for report.md.
type snippet struct {
	html     template.HTML
	markdown markdown
}

// A link has plain text, and an address that is already percent-encoded.
type link struct{ text, href string }

// present gives any value its two forms. What is not a snippet or a link is
// plain text.
func present(value any) snippet {
	switch value := value.(type) {
	case snippet:
		return value
	case link:
		text := present(value.text)
		return snippet{
			html:     `<a href="` + escapeHTML(value.href) + `">` + text.html + "</a>",
			markdown: "[" + text.markdown + "](" + markdown(value.href) + ")",
		}
	}
	text := formatValue(value)
	return snippet{escapeHTML(text), escapeMarkdown(text)}
}

// joined sets values side by side.
func joined(values ...any) snippet {
	var html, source strings.Builder
	for _, value := range values {
		part := present(value)
		html.WriteString(string(part.html))
		source.WriteString(string(part.markdown))
	}
	return snippet{template.HTML(html.String()), markdown(source.String())}
}

// separated joins values with a separator, and another before the last value.
func separated[T any](values []T, separator, last string) snippet {
	var parts []any
	for i, value := range values {
		switch {
		case i == 0:
		case i == len(values)-1:
			parts = append(parts, last)
		default:
			parts = append(parts, separator)
		}
		parts = append(parts, value)
	}
	return joined(parts...)
}

// listed joins values as in "a, b and c", or with semicolons where a value has
// a comma of its own, as "Suva, Fiji" does.
func listed[T any](values []T) snippet {
	hasComma := func(value T) bool { return strings.Contains(string(present(value).markdown), ", ") }
	if slices.ContainsFunc(values, hasComma) && len(values) > 2 {
		return separated(values, "; ", "; and ")
	}
	return separated(values, ", ", " and ")
}

// styled wraps a value in a class of the stylesheet.
func styled(class string, value any) snippet {
	inner := present(value)
	inner.html = `<span class="` + escapeHTML(class) + `">` + inner.html + "</span>"
	return inner
}

// strong sets a value in bold.
func strong(value any) snippet {
	inner := present(value)
	return snippet{"<b>" + inner.html + "</b>", "**" + inner.markdown + "**"}
}

// code sets text in a fixed-width face.
func code(text string) snippet {
	text = oneLine(text)
	form := snippet{html: "<code>" + escapeHTML(text) + "</code>", markdown: markdown("`" + text + "`")}
	if text == "" || strings.ContainsAny(text, "`|") {
		// These would end the span or the table cell, and a span has no escapes.
		form.markdown = escapeMarkdown(text)
	}
	return form
}

// codeBlock sets lines in a fixed-width face, to be copied.
func codeBlock(text string) snippet {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = oneLine(line)
	}
	text = strings.Join(lines, "\n")
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return snippet{
		html:     "<pre><code>" + template.HTML(template.HTMLEscapeString(text)) + "</code></pre>",
		markdown: markdown(fence + "\n" + text + "\n" + fence),
	}
}

func escapeHTML(text string) template.HTML {
	return template.HTML(template.HTMLEscapeString(oneLine(text)))
}

var (
	markdownEscapes = strings.NewReplacer(
		"&", "&amp;", "<", "&lt;", ">", "&gt;", `\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`,
		"[", `\[`, "]", `\]`, "{", `\{`, "|", `\|`, "#", `\#`, "~", `\~`, "$", `\$`, "!", `\!`, "'", `\'`, `"`, `\"`,
	)
	// listMarker matches text that would open a list or underline a heading at
	// the start of a line.
	listMarker = regexp.MustCompile(`^( *)(?:([-+=:])|(\d+)([.)](?: |$)))`)
)

// escapeMarkdown returns Markdown that reads as the given text, wherever in a
// paragraph, heading or table it stands.
func escapeMarkdown(text string) markdown {
	text = oneLine(text)
	for strings.HasPrefix(text, "  ") { // an indent would open a code block
		text = text[1:]
	}
	return markdown(listMarker.ReplaceAllString(markdownEscapes.Replace(text), `$1$3\$2$4`))
}

// oneLine replaces line breaks, other control characters and the marks of
// placeholders.
func oneLine(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case r == placeholderOpen || r == placeholderClose:
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// listOf joins words as in "a, b and c".
func listOf(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	last := len(words) - 1
	return fmt.Sprintf("%s and %s", strings.Join(words[:last], ", "), words[last])
}

// capitalized starts a sentence or a label with one of our own phrases.
func capitalized(phrase string) string {
	if phrase == "" || phrase[0] < 'a' || phrase[0] > 'z' {
		return phrase
	}
	return strings.ToUpper(phrase[:1]) + phrase[1:]
}
