package parallel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
)

func TestEachRunsEveryJobOnce(t *testing.T) {
	for _, workers := range []int{1, 3, 200} {
		runs := make([]int, 100)
		busy := make([]bool, workers)
		err := Each(t.Context(), workers, len(runs), func(worker, i int) error {
			if busy[worker] {
				return fmt.Errorf("worker %d has two jobs at once", worker)
			}
			busy[worker] = true
			runs[i]++
			busy[worker] = false
			return nil
		})
		if err != nil || slices.Min(runs) != 1 || slices.Max(runs) != 1 {
			t.Errorf("%d workers: error %v, runs %v", workers, err, runs)
		}
	}
}

func TestEachReturnsTheLowestFailureThoughItEndsLast(t *testing.T) {
	laterFailed := make(chan struct{})
	err := Each(t.Context(), 2, 2, func(_, i int) error {
		if i == 0 {
			<-laterFailed
		} else {
			defer close(laterFailed)
		}
		return fmt.Errorf("job %d", i)
	})
	if err == nil || err.Error() != "job 0" {
		t.Errorf("got %v, want job 0", err)
	}
}

func TestEachStopsAfterAFailure(t *testing.T) {
	failure := errors.New("failed")
	started := 0
	err := Each(t.Context(), 1, 10, func(int, int) error {
		started++
		return failure
	})
	if !errors.Is(err, failure) || started != 1 {
		t.Errorf("got %v after %d jobs, want the failure after one", err, started)
	}
}

func TestEachStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	started := 0
	err := Each(ctx, 1, 10, func(int, int) error {
		started++
		cancel()
		return nil
	})
	if !errors.Is(err, context.Canceled) || started != 1 {
		t.Errorf("got %v after %d jobs, want cancellation after one", err, started)
	}
}
