// The bindings of asynchronous.h.
#include <mec/mec.h>

#include <vector>

#include "r/bindings.h"
#include "r/result_fields.h"

auto core_asynchronous_schedule(const mec::r::Problem& input, const std::vector<double>& start,
                                double gap, const Rcpp::List& control) {
    using Rcpp::Named;
    const mec::AsynchronousResult result = mec::asynchronous_schedule(
        input.graph(), input.weights(), {input.rules(), mec::r::as_control(control), gap, start});
    return Rcpp::List::create(Named("start") = mec::r::as_doubles(result.start),
                              Named("cost") = result.cost,
                              Named("lower_bound") = result.lower_bound, Named("gap") = result.gap,
                              Named("optimal") = result.optimal,
                              Named("stop_reason") = mec::r::name_of(result.stop_reason),
                              Named("seconds") = result.seconds,
                              Named("techniques") = mec::r::as_columns(result.techniques));
}
MEC_BIND(core_asynchronous_schedule);

auto core_asynchronous_cost(const mec::r::Problem& input, const std::vector<double>& start) {
    return mec::asynchronous_cost(input.graph(), input.weights(), start, input.rules(),
                                  mec::r::interruptible());
}
MEC_BIND(core_asynchronous_cost);
