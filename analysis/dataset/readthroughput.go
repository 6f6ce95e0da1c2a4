package dataset

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"linerpaths/analysis/dataset/internal/header"
	"linerpaths/analysis/dataset/internal/spelling"
	"linerpaths/analysis/internal/table"
)

var throughputRole = role{
	name: "throughput",
	layouts: []header.Layout{{
		Name: "a row for each port",
		Fields: []header.Field{
			{Name: "port", Text: true, Headers: []string{"portid portcode " + locodeHeaders, "portname ports containerport", "name", "code id key"}},
			{Name: "teu", Headers: []string{
				"teus throughput throughputteu teuthroughput containerthroughput containerthroughputteu containerportthroughput portthroughput " +
					"volume volumeteu teuvolume containervolume traffic trafficteu containertraffic mteu teum",
				"containers value",
			}},
			{Name: "rank", Headers: []string{"ranking worldrank portrank globalrank position"}},
		},
		Fits: func(m *header.Match) bool { return m.Has("port") && keepOne(m, "teu", "rank") },
	}},
	sheetWords: []string{"throughput", "teu", "traffic", "volumes", "ranking"},
	wanted:     "port, and teu or rank", example: "teu",
	read: (*loader).readThroughput,
}

var (
	repeatedThroughput = noteKind{noun: "row", summary: "Counted once %s repeating a port and its value."}
	terminalThroughput = noteKind{warning: true, noun: "port", summary: "Added the TEU, or took the best rank, of %s given under several of its names."}
	fractionalTEU      = noteKind{warning: true, noun: "value", summary: "Kept %s with a fraction of a TEU; if it is in thousands or millions, say so in the header, or write it in full."}

	throughputUnits = []string{"teu", "teus", "st", "nd", "rd", "th", "#", "=", "."}
	// portJoiners part the ports of a shared row, the likeliest first.
	portJoiners = []*regexp.Regexp{regexp.MustCompile(`[+\x1f]`), regexp.MustCompile(`[&/;]| and `)}
)

// A throughputRow gathers the values given for one set of ports, by the
// spelling.Key of what each row called them.
type throughputRow struct {
	ports  []int
	line   int
	values map[string]float64
}

func (l *loader) readThroughput(in *input) error {
	field, numbers := "teu", in.teuColumn("teu", false)
	if l.data.ThroughputIsRank = in.Has("rank"); l.data.ThroughputIsRank {
		field, numbers = "rank", &numberColumn{in: in, columns: in.Columns("rank"), whole: true}
	}
	ports := l.newMatcher(in)
	rows := map[string]*throughputRow{}
	err := in.eachRow(func(row table.Row) error {
		name, text := in.cell(row, "port"), in.cell(row, field)
		if name == "" || isBlankValue(text) {
			in.notes.add(&skippedValueless, row.Line, "%s", brief(strings.Join(row.Cells, " ")))
			return nil
		}
		value, _, err := numbers.amount(text, row.Line, "throughput", throughputUnits)
		if err != nil {
			return err
		}
		called, err := ports.several(name, row.Line)
		if err != nil || len(called) == 0 {
			return err
		}
		if field == "teu" && value < 1000 && value != math.Trunc(value) {
			in.notes.add(&fractionalTEU, row.Line, "%s has %.10g", brief(name), value)
		}
		key := fmt.Sprint(called)
		rows[key] = cmp.Or(rows[key], &throughputRow{called, row.Line, map[string]float64{}})
		earlier, repeated := rows[key].values[spelling.Key(name)]
		if repeated && earlier != value {
			return table.Errorf(row.Line, "the throughput of %s is %s here and %.10g on an earlier line: keep one row, and one year, for each port", brief(name), brief(text), earlier)
		} else if repeated {
			in.notes.add(&repeatedThroughput, row.Line, "%s", brief(name))
		}
		rows[key].values[spelling.Key(name)] = value
		return nil
	})
	if err != nil {
		return err
	}
	ports.noteStrangers()
	for _, row := range slices.SortedFunc(maps.Values(rows), func(a, b *throughputRow) int { return slices.Compare(a.ports, b.ports) }) {
		values := slices.Collect(maps.Values(row.values))
		value := sumInOrder(values)
		if l.data.ThroughputIsRank {
			value = slices.Min(values)
		}
		if len(values) > 1 {
			in.notes.add(&terminalThroughput, row.line, "%s", l.data.Ports[row.ports[0]].ID)
		}
		l.data.Throughput = append(l.data.Throughput, Throughput{Ports: row.ports, Value: value})
	}
	return nil
}

// several returns the called ports among those of a row such as "Keelung + Taipei".
func (m *matcher) several(text string, line int) ([]int, error) {
	names := []string{text}
	for _, joiner := range portJoiners {
		var parts []string
		for _, name := range names {
			if name = strings.TrimSpace(name); len(m.ports.claimants(unguard(name))) > 0 {
				parts = append(parts, name)
			} else {
				parts = append(parts, joiner.Split(name, -1)...)
			}
		}
		names = parts
	}
	var called []int
	for _, name := range names {
		port, err := m.port(strings.TrimSpace(name), line)
		if err != nil {
			return nil, err
		}
		if port != notCalled {
			called = append(called, port)
		}
	}
	slices.Sort(called)
	return slices.Compact(called), nil
}
