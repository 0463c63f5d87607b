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

// igraph's macros MATRIX and VECTOR are names of types in Rcpp.
#pragma push_macro("MATRIX")
#pragma push_macro("VECTOR")
#undef MATRIX
#undef VECTOR
#include <Rcpp.h>
#pragma pop_macro("MATRIX")
#pragma pop_macro("VECTOR")

#include <igraph.h>
#include <mec/control.h>
#include <mec/problem.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "adapters/igraph_handles.h"

namespace mec::r {

/// The list that `as_problem()` makes, as the core takes it.
class Problem {
public:
    explicit Problem(const Rcpp::List& problem);

    [[nodiscard]] const igraph_t& graph() const { return *graph_; }
    [[nodiscard]] const igraph_vector_t* weights() const { return &weights_; }
    [[nodiscard]] const Rules& rules() const { return rules_; }

private:
    IgraphGraph graph_;
    Rcpp::NumericVector weight_storage_;
    igraph_vector_t weights_;
    Rules rules_;
};

/// Heeds Ctrl-C, and nothing else.
Control interruptible();

/// Reads the list that `new_control()` makes. The callback heeds Ctrl-C and reports progress.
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
