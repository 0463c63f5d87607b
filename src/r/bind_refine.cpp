// The bindings of refine.h.
#include "r/bind_refine.h"

#include "r/result_fields.h"

namespace mec::r {

RefineOptions as_refine_options(const Rcpp::List& options, const Rcpp::List& control) {
    RefineOptions result;
    for (const int measure : Rcpp::as<std::vector<int>>(options["minimize"])) {
        result.minimize.push_back(static_cast<Measure>(measure));
    }
    result.control = as_control(control);
    result.max_colors = as_optional<int>(options["max_colors"]);
    result.vertices = as_optional<std::vector<int>>(options["vertices"]);
    result.days = Rcpp::as<std::vector<int>>(options["days"]);
    result.choose_hosts = Rcpp::as<bool>(options["choose_hosts"]);
    result.priority = Rcpp::as<std::vector<double>>(options["priority"]);
    result.slack = Rcpp::as<double>(options["slack"]);
    result.done = Rcpp::as<int>(options["done"]);
    result.earliest = Rcpp::as<std::vector<int>>(options["earliest"]);
    return result;
}

Rcpp::List as_report(const Refinement& result) {
    using Rcpp::Named;
    const std::vector<Measured>& rows = result.measures;
    return Rcpp::List::create(Named("before") = column(rows, &Measured::before),
                              Named("value") = column(rows, &Measured::value),
                              Named("lower_bound") = column(rows, &Measured::lower_bound),
                              Named("optimal") = column(rows, &Measured::optimal),
                              Named("cost") = result.cost, Named("seconds") = result.seconds,
                              Named("stop_reason") = name_of(result.stop_reason));
}

}  // namespace mec::r

auto core_refine(const mec::r::Problem& input, SEXP color, const Rcpp::List& options,
                 const Rcpp::List& control) {
    using Rcpp::Named;
    mec::RefineOptions all = mec::r::as_refine_options(options, control);
    all.rules = input.rules();
    const mec::RefinedColoring result =
        mec::refine(input.graph(), input.weights(), Rcpp::as<std::vector<int>>(color), all);
    return Rcpp::List::create(Named("color") = mec::r::one_based(result.color),
                              Named("class_weights") = mec::r::as_doubles(result.class_weights),
                              Named("turned") = mec::r::one_based(result.turned),
                              Named("report") = mec::r::as_report(result));
}
MEC_BIND(core_refine);
