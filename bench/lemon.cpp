// Reads a network from standard input as doubles, and prints LEMON's optimum and the fewest milliseconds of run().
// The input is: nodes, arcs, scale and runs; each node's supply; the arcs' tails; their heads; their costs.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <vector>

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;

static std::vector<double> numbers(size_t count) {
  std::vector<double> values(count);
  if (fread(values.data(), sizeof(double), count, stdin) != count) exit(2);
  return values;
}

int main() {
  const auto header = numbers(4), supplies = numbers(header[0]);
  const auto tails = numbers(header[1]), heads = numbers(header[1]), costs = numbers(header[1]);
  const double scale = header[2];
  Graph graph;
  Graph::NodeMap<int64_t> supply(graph);
  Graph::ArcMap<int64_t> cost(graph);
  for (const auto amount : supplies) {
    const auto node = graph.addNode();
    supply[node] = std::llround(amount * scale);
  }
  for (size_t k = 0; k < costs.size(); k++) {
    const auto arc = graph.addArc(graph.nodeFromId(tails[k]), graph.nodeFromId(heads[k]));
    cost[arc] = std::llround(costs[k] * scale);
  }
  lemon::NetworkSimplex<Graph, int64_t> simplex(graph);
  simplex.supplyMap(supply).costMap(cost);
  double fewest = INFINITY;
  for (int run = 0; run < header[3]; run++) {
    const auto start = std::chrono::steady_clock::now();
    if (simplex.run() != simplex.OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    fewest = std::min(fewest, time.count());
  }
  printf("%f %f\n", simplex.totalCost() / scale / scale, fewest);
}
