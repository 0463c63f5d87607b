#include "r/result_fields.h"

#include <array>

namespace mec::r {
namespace {

using Rcpp::Named;

Rcpp::NumericVector as_named(const BoundSources& sources) {
    return Rcpp::NumericVector::create(Named("degree") = sources.degree,
                                       Named("odd_sets") = sources.odd_sets,
                                       Named("lp") = sources.lp, Named("search") = sources.search);
}

}  // namespace

const char* name_of(StopReason reason) {
    constexpr std::array names{"optimal", "gap", "finished", "time_limit", "interrupted"};
    static_assert(names.size() == 1 + static_cast<unsigned>(StopReason::cancelled));
    return names.at(static_cast<unsigned>(reason));
}

Rcpp::List as_columns(const std::vector<TracePoint>& trace) {
    return Rcpp::List::create(Named("seconds") = column(trace, &TracePoint::seconds),
                              Named("cost") = column(trace, &TracePoint::cost),
                              Named("lower_bound") = column(trace, &TracePoint::lower_bound));
}

Rcpp::List as_columns(const std::vector<TechniqueStatistics>& techniques) {
    using Row = TechniqueStatistics;
    std::vector<std::string> names;
    names.reserve(techniques.size());
    for (const Row& row : techniques) names.push_back(row.name);
    return Rcpp::List::create(Named("technique") = names,
                              Named("work") = column(techniques, &Row::work),
                              Named("seconds") = column(techniques, &Row::seconds),
                              Named("colorings") = column(techniques, &Row::colorings),
                              Named("bounds") = column(techniques, &Row::bounds));
}

Rcpp::List as_fields(const Result& result, const std::string& method) {
    return Rcpp::List::create(
        Named("color") = one_based(result.color),
        Named("class_weights") = as_doubles(result.class_weights), Named("cost") = result.cost,
        Named("lower_bound") = result.lower_bound, Named("gap") = result.gap,
        Named("optimal") = result.optimal, Named("guarantee") = result.guarantee.value_or(NA_REAL),
        Named("method") = method, Named("stop_reason") = name_of(result.stop_reason),
        Named("seconds") = result.seconds, Named("trace") = as_columns(result.trace),
        Named("bound_sources") = as_named(result.bound_sources),
        Named("techniques") = as_columns(result.techniques));
}

}  // namespace mec::r
