package report

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"slices"
	"strings"
	"sync"

	"linerpaths/analysis/dataset"
	"linerpaths/assets"
)

// networkScript holds the NetworkData of network.js, which the directories and
// the explorer share.
const networkScript = "generated/network.js"

func (s *site) networkData() any {
	type port struct {
		ID      string   `json:"id"`
		Name    string   `json:"name"`
		Country string   `json:"country,omitempty"`
		Aliases []string `json:"aliases,omitempty"`
	}
	type route struct {
		ID    string `json:"id"`
		Calls []int  `json:"calls"`
	}
	routes := s.Dataset.Routes
	if s.options.HideRotations {
		routes = nil
	}
	return map[string]any{
		"ports":  mapped(s.Dataset.Ports, func(p dataset.Port) port { return port{p.ID, p.Name, countryName(p), p.Aliases} }),
		"routes": mapped(routes, func(r dataset.Route) route { return route{r.ID, r.Calls} }),
	}
}

// countryNames has the usual English name of each alpha-2 code. Without the
// embedded list it is empty, and the codes show.
var countryNames = sync.OnceValue(func() map[string]string {
	list, _ := assets.FS.ReadFile("geo/countries.csv")
	rows, _ := csv.NewReader(bytes.NewReader(list)).ReadAll()
	names := map[string]string{}
	for _, row := range rows {
		alpha2, spellings := row[0], row[2]
		names[alpha2], _, _ = strings.Cut(spellings, ";")
	}
	return names
})

func countryName(p dataset.Port) string { return cmp.Or(countryNames()[p.Country], p.Country) }

// addBrowsingScripts gives a page the network, its own data under its name, and
// then the scripts that use them.
func (s *site) addBrowsingScripts(p *page, data any, scripts ...string) error {
	network, err := dataScript("network", s.networkData())
	if err != nil {
		return err
	}
	own, err := dataScript(p.name, data)
	if err != nil {
		return err
	}
	ownScript := "generated/" + p.name + ".js"
	p.generated = map[string][]byte{networkScript: network, ownScript: own}
	p.scripts = slices.Concat(p.scripts, []string{networkScript, ownScript, "js/elements.js", "js/network.js"}, scripts)
	return nil
}
