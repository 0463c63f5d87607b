// What the bindings that refine a coloring and a split schedule share.
#ifndef MEC_R_BIND_REFINE_H
#define MEC_R_BIND_REFINE_H

#include <mec/refine.h>

#include "r/bindings.h"

namespace mec::r {

/// All but the rules. R counts the measures, vertices and classes from 0 here.
RefineOptions as_refine_options(const Rcpp::List& options, const Rcpp::List& control);

Rcpp::List as_report(const Refinement& result);

}  // namespace mec::r

#endif
