package minroute

import (
	"math/rand/v2"

	"linerpaths/analysis/internal/tally"
)

// sampler finds the length of a source's path from its rank among them all.
type sampler struct {
	*counts
	// passed counts, by step, the suffixes of its tree whose ride ends before it.
	passed []int64
	metres []int64 // by step, from the root
}

// add counts the lengths of size paths drawn uniformly, or of all paths if there
// are just that many. It needs addFlows.
func (s *sampler) add(km *tally.Histogram, size int64, random *rand.Rand) {
	if size == 0 {
		return
	}
	s.prepare()
	paths := s.after[0].paths
	for rank := range size {
		if size < paths {
			rank = random.Int64N(paths)
		}
		km.Add(s.length(rank)/tally.KmBinMetres, 1)
	}
}

func (s *sampler) prepare() {
	s.passed = resize(s.passed, len(s.steps))
	s.metres = resize(s.metres, len(s.steps))
	var passed int64
	for i := range s.steps {
		step := &s.steps[i]
		if step.parent < 0 {
			passed = 0
			continue
		}
		s.passed[i], s.metres[i] = passed, s.metres[step.parent]+s.LegMetres[step.leg]
		if step.routes > 0 {
			passed += 1 + s.onward(step).paths
		}
	}
}

// length follows the path of a rank, where paths are ordered by their rides and
// a path comes before those that extend it.
func (s *sampler) length(rank int64) (metres int64) {
	ride := &s.steps[0]
	for {
		for _, gate := range s.barred(ride) {
			if rank >= s.passed[gate] {
				rank += s.after[gate].paths
			}
		}
		// Find the last step with no more than rank suffixes before it.
		tree := s.trees[ride.port]
		found := tree.first
		for size := tree.end - tree.first; size > 1; size -= size / 2 {
			found += size / 2 &^ int32((rank-s.passed[found+size/2])>>63)
		}
		ride, metres = &s.steps[found], metres+s.metres[found]
		if rank -= s.passed[found] + 1; rank < 0 {
			return metres
		}
	}
}
