// The bindings of solve.h, partial.h, check.h and lower_bound.h.
#include <mec/mec.h>

#include <map>
#include <string>

#include "r/bindings.h"
#include "r/result_fields.h"

namespace {

mec::Options as_options(const Rcpp::List& options, const mec::Rules& rules,
                        const Rcpp::List& control) {
    using mec::Method;
    static const std::map<std::string, Method> methods = {
        {"auto", Method::automatic},      {"greedy", Method::greedy},
        {"trees", Method::trees},         {"ptas", Method::ptas},
        {"bipartite", Method::bipartite}, {"general", Method::general},
        {"rounding", Method::rounding},   {"exact", Method::exact}};
    mec::Options result;
    result.method = methods.at(Rcpp::as<std::string>(options["method"]));
    result.rules = rules;
    result.control = mec::r::as_control(control);
    result.max_colors = mec::r::as_optional<int>(options["max_colors"]);
    result.start = mec::r::as_optional<std::vector<int>>(options["start"]);
    result.gap = Rcpp::as<double>(options["gap"]);
    result.p = mec::r::as_optional<int>(options["p"]);
    if (result.method == Method::automatic || result.method == Method::exact) {
        result.without_techniques =
            Rcpp::as<std::vector<std::string>>(options["without_techniques"]);
    }
    return result;
}

}  // namespace

auto core_solve(const mec::r::Problem& input, const Rcpp::List& options,
                const Rcpp::List& control) {
    const mec::Result result = mec::max_edge_coloring(input.graph(), input.weights(),
                                                      as_options(options, input.rules(), control));
    return mec::r::as_fields(result, Rcpp::as<std::string>(options["method"]));
}
MEC_BIND(core_solve);

/// R has -1 for an edge that is left out, and gets 0.
auto core_partial(const mec::r::Problem& input, const Rcpp::List& options,
                  const Rcpp::List& control) {
    using Rcpp::Named;
    const mec::PartialResult result = mec::partial_edge_coloring(
        input.graph(), input.weights(),
        {input.rules(), mec::r::as_control(control), Rcpp::as<int>(options["max_colors"]),
         mec::r::as_optional<std::vector<int>>(options["start"]),
         Rcpp::as<double>(options["gap"])});
    return Rcpp::List::create(Named("color") = mec::r::one_based(result.color),
                              Named("value") = result.value,
                              Named("upper_bound") = result.upper_bound, Named("gap") = result.gap,
                              Named("optimal") = result.optimal,
                              Named("stop_reason") = mec::r::name_of(result.stop_reason),
                              Named("seconds") = result.seconds);
}
MEC_BIND(core_partial);

auto core_partial_value(const mec::r::Problem& input, SEXP color) {
    return mec::partial_value(input.graph(), input.weights(), Rcpp::as<std::vector<int>>(color),
                              input.rules());
}
MEC_BIND(core_partial_value);

auto core_is_coloring(const mec::r::Problem& input, SEXP color) {
    return !mec::find_clash(input.graph(), Rcpp::as<std::vector<int>>(color), input.rules(),
                            mec::r::interruptible());
}
MEC_BIND(core_is_coloring);

auto core_coloring_cost(const mec::r::Problem& input, SEXP color) {
    return mec::coloring_cost(input.graph(), input.weights(), Rcpp::as<std::vector<int>>(color),
                              input.rules(), mec::r::interruptible());
}
MEC_BIND(core_coloring_cost);

auto core_lower_bound(const mec::r::Problem& input, bool lp, SEXP max_colors,
                      const Rcpp::List& control) {
    return mec::lower_bound(input.graph(), input.weights(),
                            lp ? mec::BoundMethod::lp : mec::BoundMethod::degree, input.rules(),
                            mec::r::as_control(control), mec::r::as_optional<int>(max_colors));
}
MEC_BIND(core_lower_bound);
