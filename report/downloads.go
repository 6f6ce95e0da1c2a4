package report

func downloadsPage(s *site) (*page, error) {
	files := table{
		id: "files", caption: "The data tables", columns: []column{{title: "File"}, {title: "Holds"}},
		rows: mapped(dataTablesOf(s.options), func(t dataTable) []any { return []any{s.dataLink(t.name + ".csv"), t.about} }),
	}
	values := struct{ Hidden bool }{s.options.HideRotations}
	return &page{name: "downloads", title: "Downloads", group: groupReference, values: values, tables: []table{files}}, nil
}
