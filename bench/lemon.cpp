// Reads a network from standard input as 64-bit integers, and prints LEMON's optimum and the milliseconds of run().
// The input is: nodes, arcs, each node's supply, then each arc's tail, head and cost.
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <vector>

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;

static std::vector<int64_t> numbers(size_t count) {
  std::vector<int64_t> values(count);
  if (fread(values.data(), sizeof(int64_t), count, stdin) != count) exit(2);
  return values;
}

int main() {
  const auto sizes = numbers(2), supplies = numbers(sizes[0]), arcs = numbers(3 * sizes[1]);
  Graph graph;
  Graph::NodeMap<int64_t> supply(graph);
  Graph::ArcMap<int64_t> cost(graph);
  for (const auto amount : supplies) supply[graph.addNode()] = amount;
  for (size_t k = 0; k < arcs.size(); k += 3) {
    cost[graph.addArc(graph.nodeFromId(arcs[k]), graph.nodeFromId(arcs[k + 1]))] = arcs[k + 2];
  }
  lemon::NetworkSimplex<Graph, int64_t> simplex(graph);
  simplex.supplyMap(supply).costMap(cost);
  // The first run warms the caches and the allocator, as ours are warm.
  simplex.run();
  const auto start = std::chrono::steady_clock::now();
  if (simplex.run() != simplex.OPTIMAL) return 1;
  const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
  printf("%lld %f\n", (long long)simplex.totalCost(), time.count());
}
