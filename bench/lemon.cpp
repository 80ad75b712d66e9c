// Reads a network from standard input as doubles, and prints LEMON's optimum and the milliseconds of each run().
// The input is: nodes, arcs, scale, runs and columns; each node's supply; then the columns, which are the arcs' tails,
// their heads, their costs, and perhaps their capacities.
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
  const auto header = numbers(5), supplies = numbers(header[0]);
  const auto tails = numbers(header[1]), heads = numbers(header[1]), costs = numbers(header[1]);
  const auto capacities = numbers(header[4] > 3 ? header[1] : 0);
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
  if (!capacities.empty()) {
    Graph::ArcMap<int64_t> upper(graph);
    for (size_t k = 0; k < costs.size(); k++) upper[graph.arcFromId(k)] = std::llround(capacities[k] * scale);
    simplex.upperMap(upper);
  }
  for (int run = 0; run < header[3]; run++) {
    const auto start = std::chrono::steady_clock::now();
    if (simplex.run() != simplex.OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    if (run == 0) printf("%f", simplex.totalCost() / scale / scale);
    printf(" %f", time.count());
  }
}
