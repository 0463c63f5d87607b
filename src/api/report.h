// The way out: what a method has found and proved, as the fields of a result.
#ifndef MEC_API_REPORT_H
#define MEC_API_REPORT_H

#include <mec/result.h>

#include <string>
#include <vector>

#include "model/instance.h"
#include "model/outcome.h"

namespace mec {

/// Throws `internal` unless the condition holds.
void expect(bool condition, const std::string& fault);

/// The weight of each class by its number, up to the last that has an edge. An empty one weighs 0,
/// or with `keep_empty` as much as the lightest edge.
std::vector<double> weights_by_number(const Instance& instance, const Coloring& coloring,
                                      bool keep_empty);

/// Fills in all that follows from the outcome, the degree bound and `result.cost`.
void report_outcome(Outcome outcome, double degree_bound, const Terminator& terminator,
                    Result& result);

}  // namespace mec

#endif
