// Package templates embeds the report's prose and HTML layout. The names of the
// Markdown files are the names of the pages that an author can override; their
// contents are not an interface.
package templates

import "embed"

// FS holds a Markdown template for each page, and the HTML around them.
//
//go:embed *.md *.html
var FS embed.FS
