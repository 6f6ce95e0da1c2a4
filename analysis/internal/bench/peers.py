"""Time igraph or SciPy on the job on standard input, and print the outcome, both as JSON."""
import json
import math
import sys
import time


def fastest(runs, work):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def betweenness(job):
    import igraph

    graph = igraph.Graph(n=job["Nodes"], edges=job["Arcs"], directed=True)
    seconds, nodes = fastest(job["Runs"], lambda: graph.betweenness(weights=job["Lengths"]))
    arcs = graph.edge_betweenness(weights=job["Lengths"])
    return {"Library": "igraph " + igraph.__version__, "Seconds": seconds, "Values": nodes + arcs}


def windows(job):
    import numpy
    import scipy
    from scipy.stats import kendalltau

    x, y = (numpy.array([float(f"{value:.9g}") for value in job[side]]) for side in ("Reference", "Measure"))
    order = numpy.argsort(-x, kind="stable")
    x, y = x[order], y[order]
    seconds, tests = fastest(1, lambda: [kendalltau(x[:k], y[:k]) for k in range(2, len(x) + 1)])
    values = [tau for tau, _ in tests] + [p for _, p in tests]
    defined = [None if math.isnan(value) else value for value in values]
    return {"Library": "SciPy " + scipy.__version__, "Seconds": seconds, "Values": defined}


json.dump({"igraph": betweenness, "scipy": windows}[sys.argv[1]](json.load(sys.stdin)), sys.stdout)
