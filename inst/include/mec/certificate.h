// A result that anyone can check: docs/certificates.md has the format.
#ifndef MEC_CERTIFICATE_H
#define MEC_CERTIFICATE_H

#include <igraph.h>
#include <mec/certified.h>
#include <mec/options.h>
#include <mec/result.h>

#include <istream>
#include <ostream>

namespace mec {

/// Writes the problem, `result.color`, and a proof of as much of `result.lower_bound` as it finds.
/// The text has passed the checker, whose verdict it returns.
///
/// Of `options` it reads `rules`, `max_colors` and `control`. Without a time limit it does a fixed
/// amount of work. Under `allowed` and the rules that order the classes, the bound is one that
/// holds without them.
///
/// Throws as `coloring_cost` does, and `std::ios_base::failure` if `out` does not take it all.
Certified certify(const igraph_t& graph, const igraph_vector_t* weights, const Result& result,
                  std::ostream& out, const Options& options = {});

/// As in <mec/certified.h>, and the certificate must state this problem, with the `rules` and
/// `max_colors` of `options`. Its coloring may be any. With a `result`, `cost` and `optimal` are
/// those of `result->color`, and not of the certificate's own coloring. Also throws as `certify`
/// does for bad input.
Certified check_certificate(std::istream& in, const igraph_t& graph, const igraph_vector_t* weights,
                            const Options& options = {}, const Result* result = nullptr);

}  // namespace mec

#endif
