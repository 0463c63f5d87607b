#ifndef MEC_PROBLEM_H
#define MEC_PROBLEM_H

#include <mec/rule.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace mec {

/// The most edges, and the most vertices, that any function accepts.
inline constexpr std::int64_t size_limit = 200'000'000;

/// The most entries in all of `conflicts`, and in all of `allowed`. Under `distance` = 2, also the
/// most that the edges may meet in all, not counting those that end at a leaf.
inline constexpr std::int64_t rule_size_limit = 20'000'000;

/// `allowed` may name the classes below this.
inline constexpr int class_number_limit = 1'000'000;

/// What makes a class valid and what it costs, beyond the graph and its weights. Any rules combine.
struct Rules {
    /// A vertex may send one edge and receive one edge in a class. Needs a directed graph.
    bool duplex = false;
    /// A delay paid once for each class.
    double setup = 0.0;
    /// The edges that a vertex may have in one class, under `duplex` each way: one value for all
    /// vertices, or one for each. Empty means 1.
    std::vector<int> ports{};
    /// The edges that one class may have.
    std::optional<int> max_size{};
    /// With 2, no two edges of a class meet, whatever `ports` says, and no edge joins them. Under
    /// `duplex`, an edge joins two others if it runs from the one's sender to the other's receiver.
    int distance = 1;
    /// Groups of edge ids. No two edges of a group share a class.
    std::vector<std::vector<std::int64_t>> conflicts{};
    /// Empty, or for each edge the classes that it may take; no list allows any. With a list,
    /// classes keep these numbers, some may stay empty, and `max_colors` bounds the numbers.
    std::vector<std::optional<std::vector<int>>> allowed{};
    /// Even out the classes' sizes, as far as that costs nothing.
    bool balance = false;
};

}  // namespace mec

#endif
