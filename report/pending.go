package report

import "linerpaths/analysis"

type comparison struct{}

func dataFiles(*analysis.Results, Options) (map[string][]byte, error) { return nil, nil }
