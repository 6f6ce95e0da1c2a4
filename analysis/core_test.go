package analysis

import (
	"reflect"
	"slices"
	"testing"

	"linerpaths/analysis/internal/synth"
)

// Three cliques of five, of which A, F and K share a main line. Each of those
// has gateway-ness 4/√5, and every other port −1/√5.
const threeGateways = "ABCDEA FGHIJF KLMNOK AFKA"

func TestGatewaysFormTheCore(t *testing.T) {
	got := runWithDefaults(t, letteredDataset(threeGateways)).Core
	if !slices.Equal(got.Ports, []int{0, 5, 10}) || got.Density != 1 || got.Threshold != got.Roles[0].Gatewayness {
		t.Errorf("the core is %v with density %v and threshold %v", got.Ports, got.Density, got.Threshold)
	}
	if !slices.Equal(got.Modules, []string{"1", "2", "3"}) || got.ModulesOutside != nil || got.Modularity != 19.0/33 {
		t.Errorf("the modules are %v, outside the core %v, with modularity %v", got.Modules, got.ModulesOutside, got.Modularity)
	}
	if gateway, other := got.Roles[5], got.Roles[6]; !gateway.Core || gateway.RunsInCore != 20 || other.Core || other.RunsInCore != 0 || other.Module != "2" {
		t.Errorf("F is %+v and G is %+v", gateway, other)
	}
}

func TestGivenModulesAndCoreWin(t *testing.T) {
	data := letteredDataset(threeGateways)
	data.ModulesGiven, data.CoreGiven = true, true
	for i := range data.Ports {
		data.Ports[i].Module = []string{"east", "10", "9"}[i/5]
		data.Ports[i].Core = i == 0 || i == 1 || i == 5
	}
	got := runWithDefaults(t, data).Core
	if !slices.Equal(got.Modules, []string{"9", "10", "east"}) || got.Roles[0].Module != "east" || !slices.Equal(got.ModulesOutside, []string{"9"}) {
		t.Errorf("the modules are %v, outside the core %v, and A is %+v", got.Modules, got.ModulesOutside, got.Roles[0])
	}
	if !slices.Equal(got.Ports, []int{0, 1, 5}) || got.Density != 2.0/3 || got.Threshold != got.Roles[1].Gatewayness {
		t.Errorf("the core is %v with density %v and threshold %v", got.Ports, got.Density, got.Threshold)
	}
	if k := got.Roles[10]; k.Core || k.RunsInCore != 20 {
		t.Errorf("K is %+v, want it in the core of every run but not in the given one", k)
	}
}

func TestTheBestOfTheSeededRunsIsChosen(t *testing.T) {
	data := synth.Generate(100, 70, 1)
	got := runWithDefaults(t, data).Core
	var modularities []float64
	for _, run := range got.Runs {
		modularities = append(modularities, run.Modularity)
	}
	if len(modularities) != 20 || got.Modularity != slices.Max(modularities) || got.Modularity == slices.Min(modularities) {
		t.Errorf("chose %v of %v, want the best of 20 runs that differ", got.Modularity, modularities)
	}
	options := DefaultOptions()
	options.Seed++
	if other, err := Run(t.Context(), data, options); err != nil || reflect.DeepEqual(other.Core.Runs, got.Runs) {
		t.Errorf("another seed gave the same runs, or the error %v", err)
	}
}
