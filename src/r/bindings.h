// What every binding shares: R's values in, and failures, progress and Ctrl-C out.
//
// A binding reads
//
//     auto core_thing(const mec::r::Problem& input, const Rcpp::List& control) {
//         return mec::thing(input.graph(), input.weights(), mec::r::as_control(control));
//     }
//     MEC_BIND(core_thing);
//
// and R calls it as `run_core(.Call(core_thing, problem, control), problem, call)`. R never jumps
// over a C++ frame: what can jump runs under `Rcpp::unwindProtect`, which turns the jump into an
// exception and resumes it afterwards.
#ifndef MEC_R_BINDINGS_H
#define MEC_R_BINDINGS_H

#include <Rcpp.h>
#include <mec/control.h>
#include <mec/problem.h>
#include <mec/views.h>

#include <algorithm>
#include <optional>
#include <type_traits>
#include <vector>

namespace mec::r {

/// Reads `duplex`, `setup`, and `rules` as `resolve_rules()` makes it, if the problem has that.
Rules read_rules(const Rcpp::List& problem);

/// The list that `as_problem()` makes, as the core takes it.
class Problem {
public:
    /// Throws `invalid_argument` if an edge lacks an end, or ends at no vertex.
    explicit Problem(const Rcpp::List& problem);

    [[nodiscard]] const EdgeView& graph() const { return graph_; }
    [[nodiscard]] WeightView weights() const { return {weights_.begin(), weights_.end()}; }
    [[nodiscard]] const Rules& rules() const { return rules_; }

private:
    /// R counts the vertices from 1.
    Rcpp::IntegerVector from_;
    Rcpp::IntegerVector to_;
    EdgeView graph_;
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

std::vector<R_CallMethodDef>& entry_points();

/// What R calls in place of `function`: it converts the arguments and the value, and returns the
/// description of anything thrown.
template <auto function, class... Arguments>
SEXP call_bound(std::conditional_t<true, SEXP, Arguments>... arguments) {
    BEGIN_RCPP
    try {
        return Rcpp::wrap(function(Rcpp::as<std::decay_t<Arguments>>(arguments)...));
    } catch (...) {
        return current_failure();
    }
    END_RCPP
}

template <auto function, class Value, class... Arguments>
bool add_entry_point(const char* name, Value (* /*function*/)(Arguments...)) {
    // By way of the one type that GCC lets any function pointer be cast to.
    const auto address = reinterpret_cast<void (*)()>(&call_bound<function, Arguments...>);
    entry_points().push_back({name, reinterpret_cast<DL_FUNC>(address), sizeof...(Arguments)});
    return true;
}

}  // namespace mec::r

#define MEC_BIND(name) \
    [[maybe_unused]] static const bool bound_##name = mec::r::add_entry_point<name>(#name, name)

#endif
