package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// heapAllowance is how large the heap may grow before collecting is worth its time.
const heapAllowance = 400 << 20

// tuneGarbageCollector collects rarely while the heap is small, and at Go's
// usual pace once it is large. A fixed memory limit would instead make a very
// large network collect without pause. GOGC and GOMEMLIMIT override it.
func tuneGarbageCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		paceNextCollection()
	}
}

func paceNextCollection() {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(growthPercent(live[0].Value.Uint64()))
	// The cleanup of an unreachable object runs after the next collection.
	runtime.AddCleanup(new(*int), func(struct{}) { paceNextCollection() }, struct{}{})
}

// growthPercent returns the GOGC value that lets a live heap grow to
// heapAllowance, or double if that is more.
func growthPercent(liveBytes uint64) int {
	const smallestHeap = 4 << 20 // the runtime scales this floor by GOGC too
	return max(int(heapAllowance*100/max(liveBytes, smallestHeap))-100, 100)
}
