// Package oracle has Algorithms 1–3 of LaRock, Xu and Eliassi-Rad (2022) as
// plainly as they can be written: every path is stored. Tests and the benchmark
// hold the engine to it, so it shares no code with the engine.
package oracle

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"linerpaths/analysis/dataset"
)

// A Pair is an origin and a destination.
type Pair struct{ From, To int }

// A Ride is the part of a path sailed on one route.
type Ride struct{ Route, Legs int }

// A Path is a sequence of ports with every way to sail it.
type Path struct {
	Ports     []int
	Sequences [][]Ride
}

// Paths holds a set of paths by pair, each pair's in order of their ports.
type Paths map[Pair][]Path

// Count returns the number of paths.
func (p Paths) Count() (count int64) {
	for _, paths := range p {
		count += int64(len(paths))
	}
	return count
}

// pathTable collects paths by pair and by ports, so that equal ones merge.
type pathTable map[Pair]map[string]Path

func (t pathTable) add(ports []int, sequence []Ride) {
	pair, key := Pair{ports[0], ports[len(ports)-1]}, fmt.Sprint(ports)
	if t[pair] == nil {
		t[pair] = map[string]Path{}
	}
	path := t[pair][key]
	// A route that sails the same stretch twice is still one way to sail it.
	if len(sequence) > 1 || !slices.ContainsFunc(path.Sequences, func(known []Ride) bool { return slices.Equal(known, sequence) }) {
		t[pair][key] = Path{ports, append(path.Sequences, sequence)}
	}
}

func (t pathTable) paths() Paths {
	paths := Paths{}
	for pair, byPorts := range t {
		paths[pair] = slices.SortedFunc(maps.Values(byPorts), func(a, b Path) int { return slices.Compare(a.Ports, b.Ports) })
	}
	return paths
}

// Rides is the first loop of Algorithm 1: the paths on one route. Unlike there,
// a ride ends at its first arrival.
func Rides(data *dataset.Dataset) Paths {
	table := pathTable{}
	for r, route := range data.Routes {
		for start := range route.Legs() {
			ahead := route.Calls[start:]
			if route.Closed() {
				ahead = slices.Concat(route.Calls[start:route.Legs()], route.Calls[:start])
			}
			for end := 1; end < len(ahead); end++ {
				if !slices.Contains(ahead[:end], ahead[end]) {
					table.add(ahead[:end+1], []Ride{{r, end}})
				}
			}
		}
	}
	return table.paths()
}

// MinimumRoutePaths is Algorithm 1 (IMR).
func MinimumRoutePaths(data *dataset.Dataset) Paths {
	rides := Rides(data)
	all := maps.Clone(rides)
	for previous := rides; len(previous) > 0; {
		table := pathTable{}
		for pair, prefixes := range previous {
			for target := range data.Ports {
				if _, nearer := all[Pair{pair.From, target}]; nearer || target == pair.From {
					continue
				}
				for _, ride := range rides[Pair{pair.To, target}] {
					for _, prefix := range prefixes {
						join(table, prefix, ride)
					}
				}
			}
		}
		previous = table.paths()
		maps.Copy(all, previous)
	}
	return all
}

func join(table pathTable, prefix, ride Path) {
	for _, first := range prefix.Sequences {
		for _, last := range ride.Sequences {
			table.add(slices.Concat(prefix.Ports, ride.Ports[1:]), slices.Concat(first, last))
		}
	}
}

// filter keeps the paths that pass a test, which is made for each pair.
func (p Paths) filter(test func(Pair, []Path) func(Path) bool) Paths {
	kept := Paths{}
	for pair, paths := range p {
		passes := test(pair, paths)
		for _, path := range paths {
			if passes(path) {
				kept[pair] = append(kept[pair], path)
			}
		}
	}
	return kept
}

// NonRedundant is the first loop of Algorithm 2.
func NonRedundant(all Paths) Paths {
	return all.filter(func(_ Pair, paths []Path) func(Path) bool {
		return func(longer Path) bool {
			return !slices.ContainsFunc(paths, func(shorter Path) bool {
				return len(shorter.Ports) < len(longer.Ports) &&
					!slices.ContainsFunc(shorter.Ports, func(port int) bool { return !slices.Contains(longer.Ports, port) })
			})
		}
	})
}

// Metres returns the distance along a sequence of ports.
func Metres(data *dataset.Dataset, ports ...int) (total int64) {
	for i := range len(ports) - 1 {
		metres, _ := data.Distances.Metres(ports[i], ports[i+1])
		total += metres
	}
	return total
}

func leastMetres(data *dataset.Dataset, paths []Path) int64 {
	least := Metres(data, paths[0].Ports...)
	for _, path := range paths {
		least = min(least, Metres(data, path.Ports...))
	}
	return least
}

// Threshold is the ThresholdFilter of Algorithm 3.
func Threshold(data *dataset.Dataset, nonRedundant Paths, alpha float64) Paths {
	factor, _ := new(big.Rat).SetString(fmt.Sprint(alpha)) // as written, not as rounded to binary
	return nonRedundant.filter(func(_ Pair, paths []Path) func(Path) bool {
		limit := new(big.Rat).Mul(factor, big.NewRat(leastMetres(data, paths), 1))
		return func(path Path) bool { return big.NewRat(Metres(data, path.Ports...), 1).Cmp(limit) <= 0 }
	})
}

// Detour is the DetourFilter of Algorithm 3. Unlike there, the least path always stays.
func Detour(data *dataset.Dataset, nonRedundant Paths) Paths {
	product := func(a, b int64) *big.Int { return new(big.Int).Mul(big.NewInt(a), big.NewInt(b)) }
	return nonRedundant.filter(func(pair Pair, paths []Path) func(Path) bool {
		least, direct := leastMetres(data, paths), Metres(data, pair.From, pair.To)
		return func(path Path) bool {
			metres := Metres(data, path.Ports...)
			return metres == least || product(metres, direct).Cmp(product(least, least)) <= 0
		}
	})
}
