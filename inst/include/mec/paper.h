// The building blocks of Lucarelli and Milis, "On the approximability of the Max Edge-Coloring
// problem" (2010). Their whole algorithms are methods of `max_edge_coloring`.
//
// Direction plays no role here, and a loop is an edge to a leaf of its own. None of these has a
// partial answer, so each throws `undecided` if `control` stops it.
#ifndef MEC_PAPER_H
#define MEC_PAPER_H

#include <mec/control.h>
#include <mec/views.h>

#include <cstdint>
#include <optional>
#include <vector>

namespace mec {

/// Gives each edge a color from its list, so that edges that meet differ.
///
/// `lists` has a list of any integers for each edge. Nothing if there is no such coloring.
/// Throws `Error`: `invalid_argument` for a wrong number of lists, `too_large`.
/// On a forest, memory is linear in the input, and time O(max_degree * total length of the lists)
/// at worst. Any other graph is searched as under `Rules::allowed`, until the answer is known.
std::optional<std::vector<int>> list_edge_coloring(const EdgeView& graph,
                                                   const std::vector<std::vector<int>>& lists,
                                                   const Control& control = {});

/// The cheapest coloring of a forest with at most `max_colors` classes (Proposition 2).
///
/// Classes are 0..k-1, heaviest first. Nothing if `max_colors` is below the maximum degree.
/// Throws `Error`: `wrong_graph`, `invalid_weights`, `invalid_argument`, `too_large`. It takes
/// O(m^(max_colors - 1)) list colorings at worst, and few as a rule.
std::optional<std::vector<int>> optimal_forest_coloring(const EdgeView& forest,
                                                        const WeightView& weights, int max_colors,
                                                        const Control& control = {});

/// A critical set of the partition (p, q), as ascending edge ids (Lemma 1).
///
/// Rank the edges heaviest first, ties by id, and let D(j) be the maximum degree of the first j.
/// A critical set has edges of rank p+1..q only and degree at most D(q) - D(p), and the first q
/// edges without it have degree at most D(p). Nothing if there is none; empty if D(p) = D(q).
///
/// Throws `Error`: `invalid_argument` unless 0 <= p < q <= m, `invalid_weights`, and `too_large`
/// if it takes a flow on over 100,000 edges or a matching on over 100,000 nodes or 4e6 links.
/// Such a matching can take up to 4 MB of stack, here and in the method `general`.
std::optional<std::vector<std::int64_t>> critical_set(const EdgeView& graph,
                                                      const WeightView& weights, std::int64_t p,
                                                      std::int64_t q, const Control& control = {});

}  // namespace mec

#endif
