// The bindings of solve.h, check.h and lower_bound.h.
#include <map>
#include <string>

#include "api/api.h"
#include "exports.h"
#include "r/bindings.h"

namespace {

using Rcpp::Named;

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
    return result;
}

const char* name_of(mec::StopReason reason) {
    switch (reason) {
        case mec::StopReason::optimal:
            return "optimal";
        case mec::StopReason::gap:
            return "gap";
        case mec::StopReason::finished:
            return "finished";
        case mec::StopReason::cancelled:
            return "interrupted";
        case mec::StopReason::time_limit:
            break;
    }
    return "time_limit";
}

Rcpp::List as_columns(const std::vector<mec::TracePoint>& trace) {
    const auto column = [&trace](double mec::TracePoint::*field) {
        Rcpp::NumericVector values(mec::r::allocate(REALSXP, trace.size()));
        std::transform(trace.begin(), trace.end(), values.begin(),
                       [field](const mec::TracePoint& point) { return point.*field; });
        return values;
    };
    return Rcpp::List::create(Named("seconds") = column(&mec::TracePoint::seconds),
                              Named("cost") = column(&mec::TracePoint::cost),
                              Named("lower_bound") = column(&mec::TracePoint::lower_bound));
}

Rcpp::NumericVector as_named(const mec::BoundSources& sources) {
    return Rcpp::NumericVector::create(Named("degree") = sources.degree,
                                       Named("odd_sets") = sources.odd_sets,
                                       Named("lp") = sources.lp, Named("search") = sources.search);
}

}  // namespace

SEXP core_solve(const Rcpp::List& problem, const Rcpp::List& options, const Rcpp::List& control) {
    return mec::r::guarded([&] {
        const mec::r::Problem input(problem);
        const mec::Result result = mec::max_edge_coloring(
            input.graph(), input.weights(), as_options(options, input.rules(), control));
        return Rcpp::List::create(
            Named("color") = mec::r::one_based(result.color),
            Named("class_weights") = mec::r::as_doubles(result.class_weights),
            Named("cost") = result.cost, Named("lower_bound") = result.lower_bound,
            Named("gap") = result.gap, Named("optimal") = result.optimal,
            Named("guarantee") = result.guarantee.value_or(NA_REAL),
            Named("method") = Rcpp::as<std::string>(options["method"]),
            Named("stop_reason") = name_of(result.stop_reason), Named("seconds") = result.seconds,
            Named("trace") = as_columns(result.trace),
            Named("bound_sources") = as_named(result.bound_sources));
    });
}

SEXP core_is_coloring(const Rcpp::List& problem, SEXP color) {
    return mec::r::guarded([&] {
        const mec::r::Problem input(problem);
        return !mec::find_clash(input.graph(), Rcpp::as<std::vector<int>>(color), input.rules(),
                                mec::r::interruptible());
    });
}

SEXP core_coloring_cost(const Rcpp::List& problem, SEXP color) {
    return mec::r::guarded([&] {
        const mec::r::Problem input(problem);
        return mec::coloring_cost(input.graph(), input.weights(), Rcpp::as<std::vector<int>>(color),
                                  input.rules(), mec::r::interruptible());
    });
}

SEXP core_lower_bound(const Rcpp::List& problem, bool lp, const Rcpp::List& control) {
    return mec::r::guarded([&] {
        const mec::r::Problem input(problem);
        return mec::lower_bound(input.graph(), input.weights(),
                                lp ? mec::BoundMethod::lp : mec::BoundMethod::degree, input.rules(),
                                mec::r::as_control(control));
    });
}
