// The truth by brute force, straight from the definition. It uses none of the product's code.
#ifndef MEC_TESTS_SUPPORT_ORACLE_H
#define MEC_TESTS_SUPPORT_ORACLE_H

#include <limits>
#include <optional>
#include <vector>

#include "support/problems.h"

namespace mec::test {

/// Relative. The oracle's own sums round where `long double` is plain double.
inline constexpr long double oracle_error =
    std::numeric_limits<long double>::digits >= 64 ? 0.0L : 3e-15L;

struct Optimum {
    /// Exact for whole weights up to 2^53, where `long double` has 64 digits.
    long double cost = 0.0L;
    /// Heaviest first.
    std::vector<double> class_weights;
};

inline constexpr int unlimited = std::numeric_limits<int>::max();

/// Tries every partition into classes that keep the rules. Quick up to about 14 edges, and 7
/// under an order. Nothing if
/// no coloring has so few classes.
std::optional<Optimum> brute_force(const Problem& problem, int max_colors);
Optimum brute_force(const Problem& problem);

/// Whether `distance`, `network`, `conflicts` or `members` forbids two edges to share a class.
bool kept_apart(const Problem& problem, int e, int f);

/// Adds the edges to their classes one by one, and tries every rule on each. If the coloring
/// `may_lack` edges, it passes over those whose color is negative.
bool is_valid(const Problem& problem, const std::vector<int>& color, bool may_lack = false);
/// No edge has a color that must come after one which has none.
bool has_predecessors(const Problem& problem, const std::vector<int>& color);
/// The greatest weight of edges that fit into so many classes. Quick up to about 7 edges.
long double most_value(const Problem& problem, int max_colors);
long double cost_of(const Problem& problem, const std::vector<int>& color);
int color_count(const std::vector<int>& color);

}  // namespace mec::test

#endif
