// LEMON's network simplex or, with an argument, its cost scaling. flows.ts says what it reads and prints.
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <vector>

#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;

static std::vector<double> numbers(size_t count) {
  std::vector<double> values(count);
  if (fread(values.data(), sizeof(double), count, stdin) != count) exit(2);
  return values;
}

template <class Method> static int solve() {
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
  Method method(graph);
  method.supplyMap(supply).costMap(cost);
  if (!capacities.empty()) {
    Graph::ArcMap<int64_t> upper(graph);
    for (size_t k = 0; k < costs.size(); k++) upper[graph.arcFromId(k)] = std::llround(capacities[k] * scale);
    method.upperMap(upper);
  }
  for (int run = 0; run < header[3]; run++) {
    const auto start = std::chrono::steady_clock::now();
    if (method.run() != method.OPTIMAL) return 1;
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    if (run == 0) printf("%f", method.totalCost() / scale / scale);
    printf(" %f", time.count());
  }
  return 0;
}

int main(int count, char**) {
  return count > 1 ? solve<lemon::CostScaling<Graph, int64_t>>() : solve<lemon::NetworkSimplex<Graph, int64_t>>();
}
