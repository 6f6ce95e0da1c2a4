package core

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
)

func TestRolesOfAWorkedCase(t *testing.T) {
	// A star on 0 and a triangle, joined by 0–4, and 7 alone in a third module.
	g := cliques([]int{0, 1}, []int{0, 2}, []int{0, 3}, []int{4, 5, 6}, []int{0, 4}, []int{4, 7})
	got := FindRoles(g, Partition{[]int{0, 0, 0, 0, 1, 1, 1, 2}, 3})
	// Outward links are 1,0,0,0 (mean 1/4, deviation 1/2) and 2,0,0 (2/3, 2/√3).
	// Inward links are 3,1,1,1 (3/2, 1) and 2,2,2 (no spread).
	root := math.Sqrt(3)
	for name, pair := range map[string][2][]float64{
		"gateway-ness":  {got.Gatewayness, {1.5, -0.5, -0.5, -0.5, 2 / root, -1 / root, -1 / root, 0}},
		"inside degree": {got.InsideDegree, {1.5, -0.5, -0.5, -0.5, 0, 0, 0, 0}},
		"participation": {got.Participation, {1 - 10.0/16, 0, 0, 0, 1 - 6.0/16, 0, 0, 0}},
	} {
		if !floats.EqualApprox(pair[0], pair[1], 1e-14) {
			t.Errorf("%s: got %v, want %v", name, pair[0], pair[1])
		}
	}
}

func TestSelect(t *testing.T) {
	// Among 0 to 4 only 0–1 and 3–4 are missing: 8 links of 10. Node 5 has one link.
	g := cliques([]int{0, 2, 3}, []int{0, 2, 4}, []int{1, 2, 3}, []int{1, 2, 4}, []int{0, 5})
	for _, test := range []struct {
		name        string
		gatewayness []float64
		want        []int
	}{
		{"a larger set wins though smaller ones are sparse, and the density may equal the bound", []float64{6, 5, 4, 3, 2, 1.6}, []int{0, 1, 2, 3, 4}},
		{"gateway-ness may equal the bound", []float64{2, 0, 1.5, 1.49, 0, 0}, []int{0, 2}},
		{"tied ports join together or not at all", []float64{3, 0, 3, 2, 0, 2}, []int{0, 2}},
		{"rounding noise breaks no tie", []float64{3, 0, 3, 2 + 1e-15, 0, 2}, []int{0, 2}},
		{"one port is no core", []float64{3, 0, 0, 0, 0, 0}, nil},
		{"unlinked ports are no core", []float64{3, 2, 0, 0, 0, 0}, nil},
	} {
		if got := Select(g, test.gatewayness, 1.5, 0.8); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
	if got := Density(g, []int{0, 1, 2, 3, 4}); got != 0.8 {
		t.Errorf("the density is %v, want 0.8", got)
	}
}
