package analysis

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"linerpaths/analysis/dataset"
	"linerpaths/analysis/internal/core"
	"linerpaths/analysis/internal/network"
	"linerpaths/analysis/internal/parallel"
)

const louvainRuns = 20

// A division is a partition into modules, with the roles and core that follow from it.
type division struct {
	core.Partition
	modularity float64
	roles      core.Roles
	corePorts  []int
}

func divide(ucrg *network.Graph, modules core.Partition, options Options) division {
	roles := core.FindRoles(ucrg, modules)
	return division{
		Partition:  modules,
		modularity: core.Modularity(ucrg, modules),
		roles:      roles,
		corePorts:  core.Select(ucrg, roles.Gatewayness, options.MinGatewayness, options.CoreDensity),
	}
}

// findCore fills r.Core from the best Louvain run, or from the modules and core
// that the dataset gives.
func findCore(ctx context.Context, r *Results, ucrg *network.Graph) error {
	advance := r.Options.startStage("modules", louvainRuns)
	runs := make([]division, louvainRuns)
	err := parallel.Each(ctx, r.Options.Workers, louvainRuns, func(_, run int) error {
		random := rand.New(rand.NewPCG(uint64(r.Options.Seed), uint64(run)))
		runs[run] = divide(ucrg, core.Louvain(ctx, ucrg, random), r.Options)
		advance(1)
		return nil
	})
	if err != nil {
		return err
	}

	// MaxFunc takes the first of equally good runs.
	chosen := slices.MaxFunc(runs, func(a, b division) int { return cmp.Compare(a.modularity, b.modularity) })
	names := numberedModules(chosen.Count)
	if r.Dataset.ModulesGiven {
		var modules core.Partition
		modules, names = givenModules(r.Dataset.Ports)
		chosen = divide(ucrg, modules, r.Options)
	}
	if r.Dataset.CoreGiven {
		chosen.corePorts = givenCore(r.Dataset.Ports)
	}

	r.Core = describeCore(ucrg, chosen, names)
	for _, run := range runs {
		r.Core.Runs = append(r.Core.Runs, LouvainRun{Modules: run.Count, CorePorts: len(run.corePorts), Modularity: run.modularity})
		for _, port := range run.corePorts {
			r.Core.Roles[port].RunsInCore++
		}
	}
	return nil
}

func describeCore(ucrg *network.Graph, d division, names []string) Core {
	described := Core{
		Modules:    names,
		Modularity: d.modularity,
		Ports:      d.corePorts,
		Density:    core.Density(ucrg, d.corePorts),
		Threshold:  math.NaN(),
	}
	for port, module := range d.Module {
		described.Roles = append(described.Roles, Role{
			Module:        names[module],
			Gatewayness:   d.roles.Gatewayness[port],
			InsideDegree:  d.roles.InsideDegree[port],
			Participation: d.roles.Participation[port],
		})
	}
	represented := make([]bool, d.Count)
	for i, port := range d.corePorts {
		described.Roles[port].Core = true
		represented[d.Module[port]] = true
		if score := d.roles.Gatewayness[port]; i == 0 || score < described.Threshold {
			described.Threshold = score
		}
	}
	for module, name := range names {
		if !represented[module] {
			described.ModulesOutside = append(described.ModulesOutside, name)
		}
	}
	return described
}

func numberedModules(count int) []string {
	names := make([]string, count)
	for module := range names {
		names[module] = strconv.Itoa(module + 1)
	}
	return names
}

func givenModules(ports []dataset.Port) (modules core.Partition, names []string) {
	for _, port := range ports {
		names = append(names, port.Module)
	}
	slices.SortFunc(names, compareModuleNames)
	names = slices.Compact(names)
	modules = core.Partition{Module: make([]int, len(ports)), Count: len(names)}
	for i, port := range ports {
		modules.Module[i], _ = slices.BinarySearchFunc(names, port.Module, compareModuleNames)
	}
	return modules, names
}

// compareModuleNames puts numbers first, 2 before 10, and then words in byte order.
func compareModuleNames(a, b string) int {
	number := func(name string) int {
		if value, err := strconv.Atoi(name); err == nil {
			return value
		}
		return math.MaxInt
	}
	return cmp.Or(cmp.Compare(number(a), number(b)), strings.Compare(a, b))
}

func givenCore(ports []dataset.Port) []int {
	var members []int
	for i, port := range ports {
		if port.Core {
			members = append(members, i)
		}
	}
	return members
}
