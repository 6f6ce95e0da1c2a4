// Package assets embeds the files that linerpaths ships inside its binary. The
// names and contents of those files are not an interface.
package assets

import "embed"

// FS holds the styles, scripts, fonts, geographic data and the example dataset.
//
//go:embed *
var FS embed.FS
