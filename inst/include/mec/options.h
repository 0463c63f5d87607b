#ifndef MEC_OPTIONS_H
#define MEC_OPTIONS_H

#include <mec/control.h>
#include <mec/problem.h>

#include <optional>
#include <string>
#include <vector>

namespace mec {

enum class Method {
    automatic,  ///< Search and prove, for a fixed amount of work or until the time limit.
    greedy,     ///< First fit, heaviest edge first.
    trees,      ///< The better of TREES and greedy. Forests only.
    ptas,       ///< Scheme(p). Forests only.
    bipartite,  ///< BIPARTITE. Bipartite graphs only.
    general,    ///< The form of BIPARTITE for any graph.
    rounding,   ///< The better of block rounding and greedy.
    exact,      ///< Search until the optimum is proved.
};

struct Options {
    Method method = Method::automatic;
    Rules rules;
    Control control;
    /// At most this many classes. For `automatic` and `exact`.
    std::optional<int> max_colors;
    /// A valid coloring to improve, any integer for each edge. For `automatic` and `exact`.
    std::optional<std::vector<int>> start;
    /// Stop once `cost <= (1 + gap) * lower_bound`. For `automatic` and `exact`.
    double gap = 0.0;
    /// The order of `ptas`, which is 4 unless given.
    std::optional<int> p;
    /// Techniques that the search leaves out, by their names in `Result::techniques`, to measure
    /// what they earn. The names may change between releases; an unknown one is an error.
    std::vector<std::string> without_techniques;
};

enum class BoundMethod {
    degree,  ///< The sum over i of the largest i-th heaviest weight at any vertex. O(n + m).
    lp,      ///< The slot linear program, for bounded work; never below the degree bound.
};

}  // namespace mec

#endif
