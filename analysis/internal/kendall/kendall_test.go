package kendall

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"
	"pgregory.net/rapid"
)

// sequence returns i × step mod modulus for each i below n.
func sequence(n, step, modulus int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = float64(i * step % modulus)
	}
	return values
}

// swapped returns 0 to n−1, with each given place exchanged with the next.
func swapped(n int, places ...int) []float64 {
	values := sequence(n, 1, n)
	for _, place := range places {
		values[place], values[place+1] = values[place+1], values[place]
	}
	return values
}

func negated(values []float64) []float64 {
	floats.Scale(-1, values)
	return values
}

func near(got, want float64) bool {
	return scalar.Same(got, want) || math.Abs(got-want) <= 1e-10*math.Abs(want)
}

// The values are those of scipy.stats.kendalltau in SciPy 1.10.1.
func TestTauAgainstSciPy(t *testing.T) {
	for _, test := range []struct {
		name   string
		x, y   []float64
		tau, p float64
	}{
		{"two items", sequence(2, 1, 2), sequence(2, 1, 2), 1.0, 1.0},
		{"exact", sequence(10, 1, 10), sequence(10, 3, 11), 0.28888888888888886, 0.2912483465608466},
		{"exact, no association", []float64{1, 2, 3, 4}, []float64{2, 4, 1, 3}, 0.0, 1.0},
		{"exact, negative", sequence(12, 1, 12), sequence(12, 12, 13), -0.6666666666666666, 0.0018032758136924804},
		{"the longest exact list", sequence(33, 1, 33), sequence(33, 2, 37), 0.3901515151515152, 0.0011781527926889384},
		{"the shortest normal list", sequence(34, 1, 34), sequence(34, 2, 37), 0.41176470588235303, 0.0006160533383154818},
		{"long, no discordant pair", swapped(50), swapped(50), 1.0, 6.575898833266317e-65},
		{"long, one discordant pair", swapped(50), swapped(50, 7), 0.9983673469387755, 3.287949416633158e-63},
		{"long, one concordant pair", negated(swapped(50)), swapped(50, 7), -0.9983673469387755, 3.287949416633158e-63},
		{"long, two discordant pairs", swapped(50), swapped(50, 7, 20), 0.996734693877551, 1.7254225571447655e-24},
		{"exact p near underflow", swapped(170), swapped(170), 1.0, 2.755801935583541e-307},
		{"exact p underflows", swapped(200), swapped(200, 3), 0.9998994974874371, 0.0},
		{"ties on one side", sequence(9, 1, 9), sequence(9, 1, 4), 0.18257418583505536, 0.5160029354435863},
		{"ties on both sides", []float64{1, 1, 1, 2, 2, 3, 4, 4}, []float64{1, 1, 2, 2, 2, 2, 5, 3}, 0.8190283593479223, 0.011964766893359197},
		{"three items with ties", []float64{1, 1, 2}, []float64{1, 2, 2}, 0.49999999999999994, 0.4795001221869535},
		{"long, many ties", sequence(500, 1, 20), sequence(500, 1, 30), 0.17122274823576877, 3.676656548783167e-08},
		{"a constant side", []float64{1, 2, 3}, []float64{5, 5, 5}, math.NaN(), math.NaN()},
		{"one item", []float64{1}, []float64{1}, math.NaN(), math.NaN()},
		{"no item", nil, nil, math.NaN(), math.NaN()},
	} {
		x, y := Rank(test.x), Rank(test.y)
		for _, sides := range [][2]Ranking{{x, y}, {y, x}} {
			if tau, p := Tau(sides[0], sides[1]); !near(tau, test.tau) || !near(p, test.p) {
				t.Errorf("%s: got tau %v and p %v, want %v and %v", test.name, tau, p, test.tau, test.p)
			}
		}
	}
}

func TestValuesTieAtNineDigits(t *testing.T) {
	got := Rank([]float64{0.3, math.Nextafter(0.3, 1), 1234567891, 1234567894, 1234567880, math.MaxFloat64})
	if want := []int32{3, 3, 1, 1, 2, 0}; !slices.Equal(got.level, want) {
		t.Errorf("the levels are %v, want %v", got.level, want)
	}
	if want := []int32{5, 2, 3, 4, 0, 1}; !slices.Equal(got.order, want) {
		t.Errorf("the order is %v, want %v", got.order, want)
	}
}

func tauFromEveryPair(x, y []float64) float64 {
	var score, untiedX, untiedY int
	for i := range x {
		for j := range i {
			signX, signY := cmp.Compare(x[i], x[j]), cmp.Compare(y[i], y[j])
			score += signX * signY
			untiedX += signX * signX
			untiedY += signY * signY
		}
	}
	return float64(score) / math.Sqrt(float64(untiedX*untiedY))
}

func TestEachWindowIsTauOfTheTopItems(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		items := rapid.IntRange(1, 60).Draw(t, "items")
		draw := func(label string) []float64 {
			levels := rapid.SampledFrom([]int{1, 5, 1_000_000}).Draw(t, "levels")
			value := rapid.Map(rapid.IntRange(0, levels), func(level int) float64 { return float64(level) })
			return rapid.SliceOfN(value, items, items).Draw(t, label)
		}
		reference, measure := draw("reference"), draw("measure")
		taus, ps := Windows(Rank(reference), Rank(measure))
		if len(taus) != items-1 || len(ps) != items-1 {
			t.Fatalf("got %d and %d windows of %d items", len(taus), len(ps), items)
		}
		var x, y []float64
		for k := 1; k <= items; k++ {
			top := floats.MaxIdx(reference) // the first of equals
			x, y = append(x, reference[top]), append(y, measure[top])
			reference[top] = -1
			if k < 2 {
				continue
			}
			_, p := Tau(Rank(y), Rank(x))
			if tau := tauFromEveryPair(x, y); !near(taus[k-2], tau) || !near(ps[k-2], p) {
				t.Fatalf("k = %d: got tau %v and p %v, want %v and %v", k, taus[k-2], ps[k-2], tau, p)
			}
		}
	})
}
