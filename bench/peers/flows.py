"""OR-Tools' minimum cost flow, or POT's on a table. flows.ts says what it reads and prints."""
import sys
import time
from typing import Callable

import numpy

numbers = numpy.frombuffer(sys.stdin.buffer.read())
nodes, arcs, scale, runs, _ = (int(figure) for figure in numbers[:5])
supplies = numpy.rint(numbers[5 : 5 + nodes] * scale)
tails, heads, prices, *limits = numbers[5 + nodes :].reshape(-1, arcs)
costs = numpy.rint(prices * scale)


def ortools() -> Callable[[], float]:
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

    capacities = limits[0] * scale if limits else numpy.full(arcs, supplies[supplies > 0].sum())
    flow = SimpleMinCostFlow()
    flow.add_arcs_with_capacity_and_unit_cost(*(column.astype(int) for column in (tails, heads, capacities, costs)))
    flow.set_nodes_supplies(numpy.arange(nodes), supplies.astype(int))
    return lambda: flow.optimal_cost() if flow.solve() == flow.OPTIMAL else numpy.nan


def pot() -> Callable[[], float]:
    from ot import emd2

    sources = int(heads[0])
    return lambda: emd2(supplies[:sources], -supplies[sources:], costs.reshape(sources, -1), numItermax=10**9)


solve = {"ortools": ortools, "ot": pot}[sys.argv[1]]()
for run in range(runs):
    start = time.perf_counter()
    total = solve() / scale / scale
    print(*([] if run else [total]), 1000 * (time.perf_counter() - start), end=" ")
