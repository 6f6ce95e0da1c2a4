package minroute

// prefixes counts paths from the source to some point.
type prefixes struct {
	paths    int64
	coreless int64 // of the paths, those without a core leg
}

// suffixes counts ways to go on from some point to any target.
type suffixes struct {
	paths    int64
	nonCore  int64   // of the paths, those that end outside the core
	coreless int64   // of nonCore, those without a core leg
	share    float64 // the paths, each divided by the number that its pair has
}

func (s *suffixes) add(other *suffixes) {
	s.paths += other.paths
	s.nonCore += other.nonCore
	s.coreless += other.coreless
	s.share += other.share
}

func (s *suffixes) subtract(other *suffixes) {
	s.paths -= other.paths
	s.nonCore -= other.nonCore
	s.coreless -= other.coreless
	s.share -= other.share
}

// reached describes the paths from the source to one port.
type reached struct {
	prefixes
	// sequences is in floating point so that it cannot overflow. It bounds the
	// other counts, which are right only if it is small enough.
	sequences float64
	maxLegs   int32
}

// counts holds the forward and backward sums over all paths of a plan.
type counts struct {
	*plan
	at []reached // by port
	// before counts, by gate, the paths that the rides with that gate may follow.
	before []prefixes
	// after counts, by step, the ways to finish from the root of its tree on a
	// ride that passes the step.
	after []suffixes
}

func (c *counts) countForward() {
	c.at = resize(c.at, len(c.level))
	// Until a gate is reached, before holds what is barred from it.
	c.before = resize(c.before, len(c.steps))
	c.at[c.source] = reached{prefixes: prefixes{1, 1}, sequences: 1}
	var start reached
	for i := range c.steps {
		switch s := &c.steps[i]; {
		case s.parent < 0:
			start = c.at[s.port]
			c.before[i] = start.prefixes
		case s.routes > 0:
			arriving, end := c.arriving(s), &c.at[s.port]
			end.paths += arriving.paths
			end.coreless += arriving.coreless
			end.sequences += start.sequences * float64(s.routes)
			end.maxLegs = max(end.maxLegs, start.maxLegs+s.legs)
			for _, gate := range c.barred(s) {
				c.before[gate].paths += arriving.paths
				c.before[gate].coreless += arriving.coreless
			}
		case s.gate == int32(i):
			parent, barred := c.before[s.parent], c.before[i]
			c.before[i] = prefixes{parent.paths - barred.paths, parent.coreless - barred.coreless}
		}
	}
}

// arriving counts the paths whose greedy split ends with a ride.
func (c *counts) arriving(ride *step) prefixes {
	arriving := c.before[ride.gate]
	if ride.coreLeg {
		arriving.coreless = 0
	}
	return arriving
}

// onward counts the ways to go on after a ride. It needs after for the next level.
func (c *counts) onward(ride *step) (onward suffixes) {
	if tree := c.trees[ride.port]; !tree.empty() {
		onward = c.after[tree.first]
		for _, gate := range c.barred(ride) {
			onward.subtract(&c.after[gate])
		}
	}
	return onward
}

// finishing adds, to the ways to go on after a ride, that of stopping there.
func (c *counts) finishing(ride *step, onward suffixes) suffixes {
	onward.paths++
	onward.share += 1 / float64(c.at[ride.port].paths)
	if !c.InCore[ride.port] {
		onward.nonCore++
		onward.coreless++
	}
	if ride.coreLeg {
		onward.coreless = 0
	}
	return onward
}

// size returns the number of paths, and a bound on every counter of the source:
// the legs of all route sequences.
func (c *counts) size() (paths int64, bound float64) {
	for _, target := range c.targets() {
		at := &c.at[target]
		paths += at.paths
		bound += at.sequences * float64(at.maxLegs)
	}
	return paths, bound
}
