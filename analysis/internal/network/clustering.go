package network

import (
	"context"

	"linerpaths/analysis/internal/parallel"
)

// Clustering returns each node's unweighted clustering coefficient, after
// Fagiolo (2007), "Clustering in complex directed networks". With S = A + Aᵀ,
//
//	C(i) = Σ S[i,j] S[j,k] S[k,i] / Σ 2 S[i,j] S[k,i],  over j ≠ k,
//
// which is the usual coefficient where every arc has its reverse. It is 0 for
// a node with fewer than two neighbours.
func (g *Graph) Clustering(ctx context.Context, workers int) ([]float64, error) {
	both := g.bothWays()
	coefficients := make([]float64, g.Nodes())
	rows := make([][]int32, workers)
	err := parallel.Each(ctx, workers, g.Nodes(), func(worker, node int) error {
		if rows[worker] == nil {
			rows[worker] = make([]int32, g.Nodes())
		}
		coefficients[node] = both.clusteringAt(node, rows[worker])
		return nil
	})
	return coefficients, err
}

// bothWays returns A + Aᵀ: weight 2 where arcs run both ways, else 1.
func (g *Graph) bothWays() *Graph {
	tails := make([][]int32, g.Nodes())
	for from := range g.Nodes() {
		for _, to := range g.Neighbours(from) {
			tails[to] = append(tails[to], int32(from))
		}
	}
	return Build(g.Nodes(), func(node int, add func(int, int32)) {
		for _, to := range g.Neighbours(node) {
			add(int(to), 1)
		}
		for _, from := range tails[node] {
			add(int(from), 1)
		}
	})
}

// clusteringAt needs a row of zeros, one for each node, and leaves it so.
func (g *Graph) clusteringAt(node int, row []int32) float64 {
	var triangles, possible, degree int64
	// Each pair of neighbours counts once, when the greater of the two joins the row.
	for i, neighbour := range g.Neighbours(node) {
		weight := g.Weights(node)[i]
		var closing int32
		farWeights := g.Weights(int(neighbour))
		for j, far := range g.Neighbours(int(neighbour)) {
			if far > neighbour {
				break
			}
			closing += farWeights[j] * row[far]
		}
		triangles += int64(weight) * int64(closing)
		possible += 2 * int64(weight) * degree
		degree += int64(weight)
		row[neighbour] = weight
	}
	for _, neighbour := range g.Neighbours(node) {
		row[neighbour] = 0
	}
	if possible == 0 {
		return 0
	}
	return float64(triangles) / float64(possible)
}
