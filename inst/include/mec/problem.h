#ifndef MEC_PROBLEM_H
#define MEC_PROBLEM_H

#include <cstdint>

namespace mec {

/// The most edges, and the most vertices, that any function accepts.
inline constexpr std::int64_t size_limit = 200'000'000;

/// What makes a class valid and what it costs, beyond the graph and its weights.
struct Rules {
    /// A vertex may send one edge and receive one edge in a class. Needs a directed graph.
    bool duplex = false;
    /// A delay paid once for each class.
    double setup = 0.0;
};

}  // namespace mec

#endif
