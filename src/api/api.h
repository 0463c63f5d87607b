// The public functions, on views instead of igraph's types. The headers in inst/include/mec/ state
// their contracts. igraph_interface.cpp forwards an `igraph_t` here, and the bindings R's vectors.
#ifndef MEC_API_API_H
#define MEC_API_API_H

#include <mec/control.h>
#include <mec/error.h>
#include <mec/options.h>
#include <mec/problem.h>
#include <mec/result.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "model/edge_view.h"

namespace mec {

// solve.h
Result max_edge_coloring(const EdgeView& graph, const WeightView& weights,
                         const Options& options = {});
Result edge_coloring(const EdgeView& graph, const Options& options = {});

// check.h
std::optional<Clash> find_clash(const EdgeView& graph, const std::vector<int>& color,
                                const Rules& rules = {}, const Control& control = {});
double coloring_cost(const EdgeView& graph, const WeightView& weights,
                     const std::vector<int>& color, const Rules& rules = {},
                     const Control& control = {});

// lower_bound.h
double lower_bound(const EdgeView& graph, const WeightView& weights,
                   BoundMethod method = BoundMethod::degree, const Rules& rules = {},
                   const Control& control = {});

// paper.h
std::optional<std::vector<int>> list_edge_coloring(const EdgeView& graph,
                                                   const std::vector<std::vector<int>>& lists,
                                                   const Control& control = {});
std::optional<std::vector<int>> optimal_forest_coloring(const EdgeView& forest,
                                                        const WeightView& weights, int max_colors,
                                                        const Control& control = {});
std::optional<std::vector<std::int64_t>> critical_set(const EdgeView& graph,
                                                      const WeightView& weights, std::int64_t p,
                                                      std::int64_t q, const Control& control = {});

}  // namespace mec

#endif
