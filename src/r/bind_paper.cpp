// The bindings of paper.h and ratio.h.

#include <mec/mec.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "r/bindings.h"

namespace {

using Rcpp::Named;

mec::GraphClass as_graph_class(bool general) {
    return general ? mec::GraphClass::general : mec::GraphClass::bipartite;
}

template <class Integer>
Rcpp::RObject one_based_or_null(const std::optional<std::vector<Integer>>& ids) {
    return ids ? Rcpp::RObject(mec::r::one_based(*ids)) : Rcpp::RObject();
}

/// Cuts `entries` into lists of the given lengths.
std::vector<std::vector<int>> as_lists(const Rcpp::IntegerVector& entries,
                                       const Rcpp::IntegerVector& lengths) {
    std::vector<std::vector<int>> lists;
    lists.reserve(lengths.size());
    const int* next = entries.begin();
    for (const int length : lengths) {
        lists.emplace_back(next, next + length);
        next += length;
    }
    return lists;
}

Rcpp::RObject as_matrix(const mec::RatioSystem& system) {
    const std::size_t size = system.multipliers.size();
    Rcpp::NumericVector matrix(mec::r::allocate(REALSXP, size * size));
    std::fill(matrix.begin(), matrix.end(), 0.0);
    for (const mec::Coefficient& entry : system.coefficients) {
        matrix.begin()[entry.inequality * size + entry.weight] = entry.value;
    }
    matrix.attr("dim") = Rcpp::Dimension(size, size);
    return static_cast<SEXP>(matrix);
}

}  // namespace

auto core_list_coloring(const mec::r::Problem& input, const Rcpp::IntegerVector& entries,
                        const Rcpp::IntegerVector& lengths, const Rcpp::List& control) {
    const auto color = mec::list_edge_coloring(input.graph(), as_lists(entries, lengths),
                                               mec::r::as_control(control));
    return one_based_or_null(color);
}
MEC_BIND(core_list_coloring);

auto core_critical_set(const mec::r::Problem& input, int p, int q, const Rcpp::List& control) {
    const auto edges =
        mec::critical_set(input.graph(), input.weights(), p, q, mec::r::as_control(control));
    return one_based_or_null(edges);
}
MEC_BIND(core_critical_set);

auto core_ratios(int max_degree, bool general, const Rcpp::List& control) {
    const mec::Ratios ratios =
        mec::ratios(max_degree, as_graph_class(general), mec::r::as_control(control));
    return mec::r::as_doubles(
        {ratios.published, ratios.implied.value_or(NA_REAL), ratios.with_greedy.value_or(NA_REAL)});
}
MEC_BIND(core_ratios);

auto core_ratio_system(int max_degree, bool general, bool with_matrix) {
    const mec::RatioSystem system = mec::ratio_system(max_degree, as_graph_class(general));
    const Rcpp::RObject matrix = with_matrix ? as_matrix(system) : Rcpp::RObject();
    return Rcpp::List::create(Named("C") = matrix,
                              Named("x") = mec::r::as_doubles(system.multipliers));
}
MEC_BIND(core_ratio_system);
