// Problems as a user would state them, and seeded generators of them.
#ifndef MEC_TESTS_SUPPORT_PROBLEMS_H
#define MEC_TESTS_SUPPORT_PROBLEMS_H

#include <mec/mec.h>

#include <optional>
#include <ostream>
#include <utility>
#include <vector>

#include "base/random.h"
#include "model/instance.h"

namespace mec::test {

/// A graph with weights; it may have loops, parallel edges and isolated vertices.
struct Problem {
    int vertex_count = 0;
    std::vector<Edge> edges;
    std::vector<double> weights;
    Rules rules;
    bool directed = true;

    void add(Vertex u, Vertex v, double weight = 1.0);
    [[nodiscard]] EdgeView graph() const;
    [[nodiscard]] Instance instance() const;
    /// By the whole path of a call, under this problem's rules.
    [[nodiscard]] Result solve(Options options) const;
    [[nodiscard]] Result solve(Method method) const;
};

std::ostream& operator<<(std::ostream& out, const Problem& problem);

/// The instance's edges in its own order, so that the oracle can judge a method's coloring.
Problem as_problem(const Instance& instance);

// Each has weights drawn from 1..max_weight, and no loop.
Problem random_multigraph(Random& random, int vertices, int edges, int max_weight);
/// With fewer edges if there is no room for so many.
Problem random_simple_graph(Random& random, int vertices, int edges, int max_weight);
Problem random_bipartite(Random& random, int left, int right, int edges, int max_weight);
Problem random_tree(Random& random, int edges, int max_weight);
/// Complete bipartite; each weight is the product of two numbers that belong to its ends.
Problem gravity_matrix(Random& random, int ports);

// Each has weights 1.
Problem complete_graph(int vertices);
Problem petersen_graph();

/// The kind of `Error` that `call` throws, if any.
template <class Call>
std::optional<ErrorKind> error_of(Call call) {
    try {
        call();
    } catch (const Error& error) {
        return error.kind();
    }
    return std::nullopt;
}

}  // namespace mec::test

#endif
