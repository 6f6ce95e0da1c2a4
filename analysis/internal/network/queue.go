package network

import "math/bits"

// A bucketQueue hands out nodes by distance, in buckets half as wide as the
// shortest arc. No node can shorten the way to another in its own bucket, so
// Dijkstra's algorithm may take those in any order and needs no heap. No arc is
// longer than 1, so a ring of buckets that spans more than 1 holds every node
// that waits.
type bucketQueue struct {
	bucketsPerUnit float64
	newest         []int32  // for each bucket, its latest entry; 0 for none
	occupied       []uint64 // a bit for each bucket that has an entry
	entries        []queueEntry
	current        uint
	waiting        int
}

type queueEntry struct{ node, older int32 }

// newBucketQueue returns a queue for arcs of lengths from 1/maxWeight to 1.
func newBucketQueue(maxWeight int32) *bucketQueue {
	bucketsPerUnit := 2 * uint(maxWeight)
	ring := max(1<<bits.Len(bucketsPerUnit+1), 64)
	return &bucketQueue{
		bucketsPerUnit: float64(bucketsPerUnit),
		newest:         make([]int32, ring),
		occupied:       make([]uint64, ring/64),
		entries:        make([]queueEntry, 1), // entry 0 stands for none
	}
}

// restart puts a source in the queue, which is empty.
func (q *bucketQueue) restart(source int32) {
	q.occupied[q.current/64] = 0
	q.entries, q.current = q.entries[:1], 0
	q.push(source, 0)
}

func (q *bucketQueue) push(node int32, distance float64) {
	bucket := uint(int(distance*q.bucketsPerUnit) & (len(q.newest) - 1))
	q.entries = append(q.entries, queueEntry{node, q.newest[bucket]})
	q.newest[bucket] = int32(len(q.entries) - 1)
	q.occupied[bucket/64] |= 1 << (bucket % 64)
	q.waiting++
}

// pop returns a node of the nearest bucket, if any node waits.
func (q *bucketQueue) pop() (node int32, found bool) {
	if q.waiting == 0 {
		return 0, false
	}
	if q.newest[q.current] == 0 {
		q.advance()
	}
	entry := q.entries[q.newest[q.current]]
	q.newest[q.current] = entry.older
	q.waiting--
	return entry.node, true
}

// advance leaves the current bucket, which is empty, for the next that is not.
func (q *bucketQueue) advance() {
	q.occupied[q.current/64] &^= 1 << (q.current % 64)
	for {
		if ahead := q.occupied[q.current/64] >> (q.current % 64); ahead != 0 {
			q.current += uint(bits.TrailingZeros64(ahead))
			return
		}
		q.current = (q.current/64 + 1) * 64 & uint(len(q.newest)-1)
	}
}
