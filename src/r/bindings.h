// What every binding shares: R's values in, and failures, progress and Ctrl-C out.
//
// A binding reads
//
//     SEXP core_thing(const Rcpp::List& problem, const Rcpp::List& control) {
//         return mec::r::guarded([&] {
//             const mec::r::Problem input(problem);
//             return mec::thing(input.graph(), input.weights(), mec::r::as_control(control));
//         });
//     }
//
// It is declared in exports.h, and R calls it through `run_core()`. R never jumps over a C++ frame:
// what can jump runs under `Rcpp::unwindProtect`, which turns the jump into an exception and
// resumes it afterwards.
#ifndef MEC_R_BINDINGS_H
#define MEC_R_BINDINGS_H

#include <Rcpp.h>
#include <mec/control.h>
#include <mec/problem.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "model/edge_view.h"

namespace mec::r {

/// The edges of the list that `as_problem()` makes, whose vertices count from 1.
class ProblemEdges final : public EdgeView {
public:
    /// Throws `invalid_argument` if an edge lacks an end, or ends at no vertex.
    explicit ProblemEdges(const Rcpp::List& problem);

    [[nodiscard]] Edge ends(int e) const override {
        return {from_.begin()[e] - 1, to_.begin()[e] - 1};
    }

private:
    Rcpp::IntegerVector from_;
    Rcpp::IntegerVector to_;
};

/// The list that `as_problem()` makes, as the core takes it.
class Problem {
public:
    explicit Problem(const Rcpp::List& problem);

    [[nodiscard]] const EdgeView& graph() const { return graph_; }
    [[nodiscard]] WeightView weights() const { return {weights_.begin(), weights_.end()}; }
    [[nodiscard]] const Rules& rules() const { return rules_; }

private:
    ProblemEdges graph_;
    Rcpp::NumericVector weights_;
    Rules rules_;
};

/// Heeds Ctrl-C, and nothing else.
Control interruptible();

/// Reads the list that `new_control()` makes. The callback heeds Ctrl-C and calls `report`,
/// which ends the run with its best result so far by returning `TRUE`.
Control as_control(const Rcpp::List& control);

/// Nothing for `NULL`.
template <class T>
std::optional<T> as_optional(SEXP value) {
    if (Rf_isNull(value)) return std::nullopt;
    return Rcpp::as<T>(value);
}

/// A vector to fill in. Unlike Rcpp's constructors, it unwinds the stack if memory runs out.
SEXP allocate(SEXPTYPE type, std::size_t size);

Rcpp::NumericVector as_doubles(const std::vector<double>& values);

/// Ids or colors as R counts them.
template <class Integer>
Rcpp::IntegerVector one_based(const std::vector<Integer>& ids) {
    Rcpp::IntegerVector result(allocate(INTSXP, ids.size()));
    std::transform(ids.begin(), ids.end(), result.begin(),
                   [](Integer id) { return static_cast<int>(id + 1); });
    return result;
}

/// Describes the exception being handled, for `run_core()` to raise. Rethrows a jump of R's.
SEXP current_failure();

/// The value of `body` for R, or the description of what it threw.
template <class Body>
SEXP guarded(Body body) {
    try {
        return Rcpp::wrap(body());
    } catch (...) {
        return current_failure();
    }
}

}  // namespace mec::r

#endif
