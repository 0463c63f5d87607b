#include "support/ruled_problems.h"

#include <numeric>

namespace mec::test {

Problem grid_graph(int side) {
    Problem problem;
    for (Vertex v = 0; v < side * side; ++v) {
        if (v % side > 0) problem.add(v - 1, v);
        if (v >= side) problem.add(v - side, v);
    }
    return problem;
}

Problem hypercube(int dimension) {
    Problem problem;
    for (Vertex v = 0; v < 1 << dimension; ++v) {
        for (int bit = 1; bit <= v; bit *= 2) {
            if ((v & bit) != 0) problem.add(v - bit, v);
        }
    }
    return problem;
}

Problem latin_square(Random& random, int order, double erased) {
    std::vector<int> symbols(order);
    std::iota(symbols.begin(), symbols.end(), 0);
    std::vector<int> shifts = symbols;
    random.shuffle(symbols);
    random.shuffle(shifts);
    Problem problem;
    for (int row = 0; row < order; ++row) {
        for (int column = 0; column < order; ++column) {
            problem.add(row, order + column);
            const std::vector<int> given{symbols[(column + shifts[row]) % order]};
            problem.rules.allowed.emplace_back(random.uniform() < erased ? symbols : given);
        }
    }
    return problem;
}

std::vector<int> degrees_of(const Problem& problem) {
    std::vector<int> degrees(problem.vertex_count);
    for (const auto [u, v] : problem.edges) {
        ++degrees[u];
        ++degrees[v];
    }
    return degrees;
}

}  // namespace mec::test
