package report

import "fmt"

// noteFacts words one of the dataset's notes.
type noteFacts struct {
	Where, Summary string
	cases          []string
}

// notes returns the dataset's warnings, or else its other notes.
func (s *site) notes(warnings bool) []noteFacts {
	var notes []noteFacts
	for _, note := range s.Dataset.Notes {
		if note.Warning != warnings {
			continue
		}
		facts := noteFacts{Where: note.File, Summary: note.Summary}
		if note.File != "" && note.Line > 0 {
			facts.Where = fmt.Sprintf("%s:%d", note.File, note.Line)
		}
		if !s.options.HideRotations {
			facts.cases = note.Cases
		}
		notes = append(notes, facts)
	}
	return notes
}

func (n noteFacts) HasCases() bool { return len(n.cases) > 0 }

// Cases folds the cases away. A page lists only so many, to stay small.
func (n noteFacts) Cases() snippet {
	const mostCases = 200
	shown := firstFew(n.cases, mostCases)
	items := mapped(shown, func(text string) snippet { return present(text) })
	if more := len(n.cases) - len(shown); more > 0 {
		items = append(items, joined("and ", more, " more, in ", link{"note_cases.csv", "data/note_cases.csv"}))
	}
	list := snippet{html: `<details class="cases"><summary>` + escapeHTML(counted(len(n.cases), "case")) + "</summary><ul>"}
	for _, item := range items {
		list.html += "<li>" + item.html + "</li>"
		list.markdown += "- " + item.markdown + "\n"
	}
	list.html += "</ul></details>"
	return list
}

// geographyFacts says which positions and distances are estimates.
type geographyFacts struct {
	Ports                 int
	Estimated, Unplaced   []string
	Links, EstimatedLinks int
	// UnknownLinks have no distance.
	UnknownLinks int
	// Pairs counts the ordered pairs with a distance.
	Pairs, EstimatedPairs int
}

func (s *site) geographyFacts() geographyFacts {
	distances := s.Dataset.Distances
	facts := geographyFacts{Ports: len(s.Dataset.Ports), Links: len(s.Links)}
	for _, port := range s.Dataset.Ports {
		switch {
		case port.Place == nil:
			facts.Unplaced = append(facts.Unplaced, port.Name)
		case port.PlaceEstimated:
			facts.Estimated = append(facts.Estimated, port.Name)
		}
	}
	for _, l := range s.Links {
		switch _, known := distances.Metres(l.A, l.B); {
		case !known:
			facts.UnknownLinks++
		case distances.Estimated(l.A, l.B):
			facts.EstimatedLinks++
		}
	}
	return facts
}

// countPairs is apart from geographyFacts because it visits every pair of ports.
func (s *site) countPairs(facts *geographyFacts) {
	distances := s.Dataset.Distances
	if distances == nil {
		return
	}
	for from := range facts.Ports {
		for to := range facts.Ports {
			if _, known := distances.Metres(from, to); !known || from == to {
				continue
			}
			facts.Pairs++
			if distances.Estimated(from, to) {
				facts.EstimatedPairs++
			}
		}
	}
}

func notesPage(s *site) (*page, error) {
	values := struct {
		geographyFacts
		Warnings, Remarks []noteFacts
		Omissions         []omissionFacts
		Hidden            bool
	}{s.geographyFacts(), s.notes(true), s.notes(false), s.omissions(), s.options.HideRotations}
	s.countPairs(&values.geographyFacts)
	return &page{name: "notes", title: "Notes on the data", group: groupReference, values: values}, nil
}
