#ifndef MEC_PROBLEM_H
#define MEC_PROBLEM_H

#include <mec/rule.h>

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace mec {

/// The most edges, and the most vertices, that any function accepts.
inline constexpr std::int64_t size_limit = 200'000'000;

/// The most entries in each of `conflicts`, `allowed`, `available`, `before` and `network`, in
/// all the lists that `allowed` and `available` give the edges, and in the `members` of all
/// vertices and of the edges' ends. Under `distance` = 2, also the most that the edges may meet in
/// all, not counting those that end at a leaf. The order rules use no more classes than this, or
/// than there are edges.
inline constexpr std::int64_t rule_size_limit = 20'000'000;

/// `allowed` and `available` may name the classes below this. It is also the largest `rest`,
/// `spacing` and lag.
inline constexpr int class_number_limit = 1'000'000;

/// The edge `second` comes at least `lag` >= 1 classes after the edge `first`.
struct Precedence {
    std::int64_t first = 0;
    std::int64_t second = 0;
    int lag = 1;
};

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

    // The order rules. Under all but `network`, classes keep their numbers as under `allowed`. A
    // vertex is here the whole vertex, whatever `duplex` and `ports` say.

    std::vector<Precedence> before{};
    /// Empty, or a number for each edge. At each vertex, lower numbers come in earlier classes.
    /// Equal ones and NaN come in any order.
    std::vector<double> sequence{};
    /// The classes that a vertex sits out between two of its edges: one value for all vertices, or
    /// one for each. Empty means 0.
    std::vector<int> rest{};
    /// The classes between two edges that join the same two vertices, either way.
    int spacing = 0;
    /// Empty, or for each vertex the classes in which it may have an edge; no list allows any.
    std::vector<std::optional<std::vector<int>>> available{};
    /// Pairs of vertices that join edges under `distance` = 2, as an edge between them would.
    std::vector<std::pair<std::int64_t, std::int64_t>> network{};
    /// Each class up to the last, empty or not, takes the setup and weighs at least the least
    /// positive weight. Unless it is set, that holds under `rest`, `spacing`, `available` and a lag
    /// above 1.
    std::optional<bool> keep_empty{};

    /// Empty, or for each vertex the ids, from 0, of those it is made of, such as the two players
    /// of a doubles team. No member is in two edges of a class, whatever `duplex` and `ports` say.
    /// A member has the longest `rest` of their teams, between any two edges of those.
    std::vector<std::vector<int>> members{};
};

/// `keep_empty`, or its default under these rules.
bool keeps_empty(const Rules& rules);

}  // namespace mec

#endif
