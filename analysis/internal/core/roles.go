package core

import (
	"cmp"
	"math"
	"slices"

	"linerpaths/analysis/internal/network"
)

// Roles holds three indices for each node.
type Roles struct {
	// Gatewayness and InsideDegree are the z-scores, within the node's module,
	// of its links to other modules and to its own.
	Gatewayness, InsideDegree []float64
	// Participation is 1 − Σ (the share of its links into each module)².
	Participation []float64
}

// FindRoles measures each node's place among the modules. Every node has a link.
func FindRoles(g *network.Graph, p Partition) Roles {
	inside, outside := make([]int, g.Nodes()), make([]int, g.Nodes())
	participation := make([]float64, g.Nodes())
	linksInto := make([]int, p.Count)
	for node, module := range p.Module {
		neighbours := g.Neighbours(node)
		for _, neighbour := range neighbours {
			linksInto[p.Module[neighbour]]++
		}
		degree, squares := len(neighbours), 0
		inside[node], outside[node] = linksInto[module], degree-linksInto[module]
		for _, neighbour := range neighbours {
			links := &linksInto[p.Module[neighbour]]
			squares += *links * *links
			*links = 0
		}
		participation[node] = float64(degree*degree-squares) / float64(degree*degree)
	}
	return Roles{Gatewayness: zScores(outside, p), InsideDegree: zScores(inside, p), Participation: participation}
}

// zScores standardises counts within each module by the sample standard
// deviation. Where that is 0 or undefined, the scores are 0.
func zScores(counts []int, p Partition) []float64 {
	scores := make([]float64, len(counts))
	for _, nodes := range p.members() {
		size, sum, squares := len(nodes), 0, 0
		for _, node := range nodes {
			sum += counts[node]
			squares += counts[node] * counts[node]
		}
		// Whole numbers, so that no spread is exactly 0 and not rounding noise.
		spread := size*squares - sum*sum
		if spread == 0 {
			continue
		}
		deviation := math.Sqrt(float64(spread) / float64(size*(size-1)))
		for _, node := range nodes {
			scores[node] = float64(size*counts[node]-sum) / float64(size) / deviation
		}
	}
	return scores
}

// scoreNoise is the difference below which two z-scores are the same score.
const scoreNoise = 1e-12

// Select returns, ascending, the largest set {gateway-ness ≥ b} with
// b ≥ minGatewayness that has two or more nodes and at least minDensity.
// It is empty where there is none.
func Select(g *network.Graph, gatewayness []float64, minGatewayness, minDensity float64) []int {
	var candidates []int
	for node, score := range gatewayness {
		if score >= minGatewayness-scoreNoise {
			candidates = append(candidates, node)
		}
	}
	slices.SortFunc(candidates, func(a, b int) int { return cmp.Compare(gatewayness[b], gatewayness[a]) })

	set, largest := newNodeSet(g), 0
	for i, node := range candidates {
		set.add(node)
		tiedWithNext := i+1 < len(candidates) && gatewayness[node]-gatewayness[candidates[i+1]] <= scoreNoise
		if !tiedWithNext && set.size >= 2 && set.density() >= minDensity {
			largest = set.size
		}
	}
	return slices.Sorted(slices.Values(candidates[:largest]))
}

// Density returns the share of the pairs of nodes that are linked: NaN for
// fewer than two nodes.
func Density(g *network.Graph, nodes []int) float64 {
	set := newNodeSet(g)
	for _, node := range nodes {
		set.add(node)
	}
	return set.density()
}

// A nodeSet counts the links among its nodes as it grows.
type nodeSet struct {
	graph       *network.Graph
	has         []bool
	size, links int
}

func newNodeSet(g *network.Graph) *nodeSet {
	return &nodeSet{graph: g, has: make([]bool, g.Nodes())}
}

func (s *nodeSet) add(node int) {
	for _, neighbour := range s.graph.Neighbours(node) {
		if s.has[neighbour] {
			s.links++
		}
	}
	s.has[node] = true
	s.size++
}

func (s *nodeSet) density() float64 {
	return float64(2*s.links) / float64(s.size*(s.size-1))
}
