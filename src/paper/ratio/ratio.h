// What the inequalities of BIPARTITE say about its ratio.
//
// The paper adds them up with multipliers x that solve C x = 1, which is a proof only if no
// multiplier is negative. What they do imply is the value of a linear program: the worst that any
// class weights can make the least of their right-hand sides.
#ifndef MEC_PAPER_RATIO_RATIO_H
#define MEC_PAPER_RATIO_RATIO_H

#include <mec/ratio.h>

#include <optional>
#include <vector>

#include "base/terminator.h"

namespace mec {

/// The solution of C x = 1. No inequality holds a later weight than its own, so C is triangular.
std::vector<double> ratio_multipliers(int max_degree, GraphClass graph_class);

/// The entries of C that are not zero.
std::vector<Coefficient> ratio_coefficients(int max_degree, GraphClass graph_class);

enum class Greedy { without, with };

/// The linear program, for a degree of 1 or more. Nothing if the terminator stops it.
std::optional<double> implied_ratio(int max_degree, GraphClass graph_class, Greedy greedy,
                                    Terminator& terminator);

}  // namespace mec

#endif
