package report

func indexPage(*site) (*page, error) {
	return &page{name: "index", title: "Overview", group: groupSummary}, nil
}
