// From the rules of an R problem to the core's.
#ifndef MEC_R_READ_RULES_H
#define MEC_R_READ_RULES_H

#include <Rcpp.h>
#include <mec/problem.h>

namespace mec::r {

/// Reads `duplex`, `setup`, and `rules` as `resolve_rules()` makes it, if the problem has that.
Rules read_rules(const Rcpp::List& problem);

}  // namespace mec::r

#endif
