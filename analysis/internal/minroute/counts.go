package minroute

// prefixes counts paths from the source to some point.
type prefixes struct {
	paths    int64
	coreless int64 // of the paths, those without a core leg
}

func (p *prefixes) add(other prefixes, sign int64) {
	p.paths += sign * other.paths
	p.coreless += sign * other.coreless
}

// reached describes the paths from the source to one port.
type reached struct {
	prefixes
	sequences int64
	// roughSequences cannot overflow. It bounds the other counts, which are right
	// only if it is small enough.
	roughSequences float64
	maxLegs        int32
}

// counts holds the forward sums over all paths of a plan.
type counts struct {
	*plan
	at []reached // by port
	// ending counts, by ride, the paths whose greedy split ends with it.
	ending []prefixes
}

func (c *counts) count() {
	c.at = resize(c.at, len(c.level))
	c.at[c.source] = reached{prefixes: prefixes{1, 1}, sequences: 1, roughSequences: 1}
	// Until a ride is reached, ending holds the change there in what is barred.
	ending := resize(c.ending, len(c.rides)+1)
	var barred prefixes
	for _, port := range c.order {
		start, leaving := c.at[port], c.leaving[port]
		for i := leaving.first; i < leaving.end; i++ {
			r, arriving := &c.rides[i], start.prefixes
			barred.add(ending[i], 1)
			if arriving.add(barred, -1); r.coreLeg {
				arriving.coreless = 0
			}
			ending[i] = arriving
			end := &c.at[r.to]
			end.add(arriving, 1)
			end.sequences += start.sequences * int64(r.routes)
			end.roughSequences += start.roughSequences * float64(r.routes)
			end.maxLegs = max(end.maxLegs, start.maxLegs+r.legs)
			for _, b := range c.barsAfter(r) {
				ending[b.rides.first].add(arriving, 1)
				ending[b.rides.end].add(arriving, -1)
			}
		}
	}
	c.ending = ending
}

// size returns the number of paths, and a bound on every counter of the source:
// the legs of all route sequences.
func (c *counts) size() (paths int64, bound float64) {
	for _, target := range c.targets() {
		at := &c.at[target]
		paths += at.paths
		bound += at.roughSequences * float64(at.maxLegs)
	}
	return paths, bound
}
