// Package rotation splits the text of a service's rotation into its calls.
//
// Names hold the very marks that separate them, so splitting takes three steps:
// cut at every mark, put known names together again, and let each cell's main
// separator, judged against the whole file, settle the rest.
package rotation

import (
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/table"
)

const listSeparator = table.ListSeparator

// Knowledge is what is known of names from outside the rotations.
type Knowledge struct {
	// Listed has every id, name and alias in the user's ports file.
	Listed []string
	// IsPort, IsCountry and IsState consult built-in data.
	IsPort, IsCountry, IsState func(name string) bool
	// LiesIn reports whether a port of that name lies in that country or state.
	LiesIn func(name, area string) bool
	// SamePort reports whether built-in data has two names for one port.
	SamePort func(a, b string) bool
}

// A Rotation is the reading of one cell.
type Rotation struct {
	Calls []string
	// Doubts describes each choice that the evidence did not settle.
	Doubts []string
}

// A Splitter splits the cells of one file.
type Splitter struct {
	Knowledge
	listed       map[string][]string // spellings by key
	marksInNames tally
	// qualified says that the file writes ports as "Apia, Samoa".
	qualified bool
	// cellsWith and cellsLedBy count the cells that hold each mark, and those of
	// one line in which it is the strongest.
	cellsWith, cellsLedBy tally
	cells                 int
	// alone holds the names that stand by themselves between main separators.
	alone map[string]bool
}

// NewSplitter learns a file's habits from all of its rotations.
func NewSplitter(cells []string, knowledge Knowledge) *Splitter {
	s := &Splitter{Knowledge: knowledge, listed: map[string][]string{}, alone: map[string]bool{}}
	for _, name := range knowledge.Listed {
		key := spelling.Key(name)
		s.listed[key] = append(s.listed[key], name)
		for _, p := range scan(name) {
			s.marksInNames[p.next]++
		}
	}
	scanned := make([]cell, len(cells))
	for i, text := range cells {
		scanned[i] = newCell(text)
	}
	s.qualified = s.namesHaveCountries(scanned)
	for i, c := range scanned {
		scanned[i] = s.joinNames(c)
		s.count(scanned[i])
	}
	for _, c := range scanned {
		s.noteLoneNames(c)
	}
	return s
}

type cell struct {
	text   string
	pieces []piece
}

var wayBack = regexp.MustCompile(` (?:and )?(?:then )?back to `)

func newCell(text string) cell {
	if strings.Contains(text, " back to ") {
		gap := "\n"
		if countMarks(scan(text)).strongest() == comma {
			gap = ", "
		}
		text = wayBack.ReplaceAllString(text, gap)
	}
	return cell{text, scan(text)}
}

// span returns the text from the first piece to the last.
func (c cell) span(first, last int) string { return c.text[c.pieces[first].start:c.pieces[last].end] }

func (c cell) piece(i int) string { return c.span(i, i) }

func (s *Splitter) count(c cell) {
	counts := countMarks(c.pieces)
	for m, n := range counts {
		s.cellsWith[m] += min(n, 1)
	}
	if len(c.pieces) > 1 && counts[lineBreak] == 0 {
		s.cellsLedBy[counts.strongest()]++
		s.cells++
	}
}

func (s *Splitter) noteLoneNames(c cell) {
	main := s.mainMark(c)
	parts := func(m mark) bool { return m == noMark || m == main && m != hyphen }
	for i, p := range c.pieces {
		if len(c.pieces) > 1 && parts(p.next) && (i == 0 || parts(c.pieces[i-1].next)) {
			s.alone[spelling.Key(c.piece(i))] = true
		}
	}
}

// usual reports whether a fair share of the file's cells rely on the mark.
func (s *Splitter) usual(m mark) bool { return 4*s.cellsLedBy[m] > s.cells }

// mainMark returns the mark that separates a cell's calls, or noMark where its
// one weak mark may as well belong to a single name.
func (s *Splitter) mainMark(c cell) mark {
	counts := countMarks(c.pieces)
	main := counts.strongest()
	if main == arrow {
		return main
	}
	for weaker := main - 1; weaker > lineBreak; weaker-- {
		commonerInFile := s.cellsWith[weaker] > 2*s.cellsWith[main] && counts[weaker] >= counts[main]
		if commonerInFile || counts[weaker] > 2*(counts[main]+1) {
			main = weaker
		}
	}
	for _, p := range c.pieces {
		if p.wrapped && p.next == main {
			return main // the lines are only wrapped
		}
	}
	switch lines := counts[lineBreak] + 1; {
	case lines > 1 && (counts[main] < lines-1 || main.weak() && counts[main] <= lines):
		return lineBreak
	case main.weak() && counts[main] == 1 && !s.usual(main):
		return noMark
	}
	return main
}

var (
	quotedList = regexp.MustCompile(`^[\[({]\s*['"].*['"]\s*[\])}]$`)
	quotedItem = regexp.MustCompile(`"[^"]*"|'[^']*'`)
)

// Split reads one of the cells that the Splitter was made with.
func (s *Splitter) Split(text string) Rotation {
	var result Rotation
	switch {
	case strings.Contains(text, listSeparator):
		return Rotation{Calls: strings.Split(text, listSeparator)}
	case quotedList.MatchString(text):
		for _, item := range quotedItem.FindAllString(text, -1) {
			result.Calls = append(result.Calls, item[1:len(item)-1])
		}
		return result
	}
	c := s.joinNames(newCell(text))
	if len(c.pieces) == 1 {
		if calls := s.splitAtWord(c.piece(0), " to "); len(calls) > 1 {
			return Rotation{Calls: calls}
		}
		return Rotation{Calls: s.splitCodes(c.piece(0))}
	}
	main, first := s.mainMark(c), 0
	for i, p := range c.pieces {
		if p.next != noMark {
			splits, sure := s.judge(c, i, main)
			if !sure {
				result.Doubts = append(result.Doubts, describeDoubt(c.span(i, i+1), splits))
			}
			if !splits {
				continue
			}
		}
		if name := s.bareName(c.span(first, i), main); main == comma && p.next == noMark {
			result.Calls = append(result.Calls, s.splitAtWord(name, " and ")...)
		} else {
			result.Calls = append(result.Calls, name)
		}
		first = i + 1
	}
	return result
}

func describeDoubt(text string, splits bool) string {
	if splits {
		return `"` + spelling.Tidy(text) + `" was read as two calls`
	}
	return `"` + spelling.Tidy(text) + `" was read as one name`
}

// judge decides whether the gap after piece i lies between two calls.
func (s *Splitter) judge(c cell, i int, main mark) (splits, sure bool) {
	m := c.pieces[i].next
	if m == main && !m.weak() || m == dash && main == hyphen {
		return true, true
	}
	left, right := s.bareName(c.piece(i), main), s.bareName(c.piece(i+1), main)
	bothListed := s.isListed(left) && s.isListed(right)
	bothKnown := s.isKnown(left) && s.isKnown(right)
	switch {
	case bothListed:
		return true, m == main || m == lineBreak || m == hyphen && main != arrow
	case main == comma && m == comma && s.isTerminalOf(left, right):
		return false, false
	case m == main:
		return true, s.plainlyTwo(left, right, m)
	case m == lineBreak:
		return true, bothKnown
	case main == lineBreak && s.usual(m):
		return true, bothKnown
	case m.weak() && s.IsPort(c.span(i, i+1)):
		return false, true
	case main == arrow || m == comma && (!main.weak() || s.qualified):
		// Next to a stronger mark, these are nearly always part of a name.
		return false, m.weak() || !bothKnown && !s.usual(m)
	case bothKnown || isLocode(left) && isLocode(right):
		return true, false
	}
	return false, m.weak() && !s.isKnown(left) && !s.isKnown(right) && (s.cellsLedBy[m] == 0 || main == noMark)
}

// plainlyTwo reports whether nothing suggests that a cell's main mark, which
// is a weak one, stands inside a name here.
func (s *Splitter) plainlyTwo(left, right string, main mark) bool {
	standsAlone := func(name string) bool { return s.isKnown(name) || isCode(name) }
	switch main {
	case hyphen:
		return standsAlone(left) && standsAlone(right) && !s.IsPort(left+"-"+right)
	case comma:
		return !s.mayBeAddress(left, right)
	}
	return true
}

// splitAtWord reads "Kobe and Osaka" as two calls only if both are known ports,
// and the whole is not.
func (s *Splitter) splitAtWord(text, word string) []string {
	isPort := func(name string) bool { return s.isListed(name) || s.IsPort(name) }
	names := strings.Split(text, word)
	if len(names) == 1 || isPort(text) || s.IsCountry(text) || slices.ContainsFunc(names, func(name string) bool { return !isPort(name) }) {
		return []string{text}
	}
	return names
}

// splitCodes reads "SGSIN MYPKG LKCMB", and leaves any other text whole.
func (s *Splitter) splitCodes(text string) []string {
	words := strings.Fields(text)
	for _, word := range words {
		if !isCode(word) || !s.isKnown(word) || s.isKnown(text) {
			return []string{s.bareName(text, noMark)}
		}
	}
	return words
}
