// Problems whose answer under some rule is known. Each has weights 1.
#ifndef MEC_TESTS_SUPPORT_RULED_PROBLEMS_H
#define MEC_TESTS_SUPPORT_RULED_PROBLEMS_H

#include <vector>

#include "support/problems.h"

namespace mec::test {

Problem grid_graph(int side);
Problem hypercube(int dimension);

/// A shuffled Latin square with a share of its cells erased, as lists on a complete bipartite
/// graph.
Problem latin_square(Random& random, int order, double erased);

/// The problem must have no loop.
std::vector<int> degrees_of(const Problem& problem);

}  // namespace mec::test

#endif
