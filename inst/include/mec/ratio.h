// The ratio calculator for the methods `bipartite` and `general`.
//
// Lucarelli and Milis (2010) bound the cost by each of max_degree combinations of an optimum's
// class weights w[0] >= w[1] >= ... They are the columns of a matrix C.
#ifndef MEC_RATIO_H
#define MEC_RATIO_H

#include <mec/control.h>

#include <optional>
#include <vector>

namespace mec {

enum class GraphClass {
    bipartite,  ///< Bipartite multigraphs, whose parts take as many colors as their degree.
    general,    ///< Simple graphs, whose parts may take one more.
};

/// The largest degree that the calculator accepts, and the largest for its linear programs.
inline constexpr int ratio_degree_limit = 1 << 22;
inline constexpr int ratio_lp_degree_limit = 4096;

struct Ratios {
    /// `1 / sum(x)`, the figure of the paper's Table 1. It is proved only where x >= 0.
    double published = 0.0;
    /// The least ratio that follows from the inequalities. Nothing above the limit.
    std::optional<double> implied;
    /// The same for the better of the method and greedy. Nothing above the limit.
    std::optional<double> with_greedy;
};

/// The coefficient of class weight `weight` in inequality `inequality`; both count from 0.
struct Coefficient {
    int weight = 0;
    int inequality = 0;
    double value = 0.0;
};

struct RatioSystem {
    /// The entries of C that are not zero, by inequality and then by weight.
    std::vector<Coefficient> coefficients;
    /// The solution x of C x = 1: a multiplier for each inequality.
    std::vector<double> multipliers;
};

/// Throws `Error`: `invalid_argument` for a degree below 1, `too_large` above the limit,
/// `undecided` if `control` stops it, and `library_failure`. `published` takes O(max_degree).
Ratios ratios(int max_degree, GraphClass graph_class, const Control& control = {});

/// Throws as `ratios` does for the degree. Time O(max_degree).
RatioSystem ratio_system(int max_degree, GraphClass graph_class);

}  // namespace mec

#endif
