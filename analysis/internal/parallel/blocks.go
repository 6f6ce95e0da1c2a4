package parallel

import (
	"context"
	"sync"
)

// mostBlocks trades the cost of merging against idle workers at the end.
const mostBlocks = 48

// Blocks calls sum for fixed blocks of source ports in parallel, and merge for the
// outcomes in order. Floating-point sums therefore have the same digits for any
// number of workers.
func Blocks[T any](ctx context.Context, workers, sources int, sum func(worker int, first, end int32) (T, error), merge func(T)) error {
	var mutex sync.Mutex
	waiting, next := map[int]T{}, 0
	sourcesPerBlock := max((sources+mostBlocks-1)/mostBlocks, 1)
	return Each(ctx, workers, (sources+sourcesPerBlock-1)/sourcesPerBlock, func(worker, block int) error {
		first := block * sourcesPerBlock
		outcome, err := sum(worker, int32(first), int32(min(first+sourcesPerBlock, sources)))
		if err != nil {
			return err
		}
		mutex.Lock()
		defer mutex.Unlock()
		waiting[block] = outcome
		for outcome, ready := waiting[next]; ready; outcome, ready = waiting[next] {
			merge(outcome)
			delete(waiting, next)
			next++
		}
		return nil
	})
}
