// The bindings behind R/certificate.R and R/write-model.R. The code is in r/bind_certificate.cpp.
#ifndef MEC_EXPORTS_CERTIFICATE_H
#define MEC_EXPORTS_CERTIFICATE_H

#include <string>

#include "r/bindings.h"

/// `NULL` if the file `path` could not be written in full.
// [[Rcpp::export(rng = false)]]
SEXP core_certify(const Rcpp::List& problem, const Rcpp::List& result, SEXP max_colors,
                  const std::string& path, const Rcpp::List& control);

/// `problem` may be `NULL`. For a text that is refused, it returns the `line` and the `message`.
// [[Rcpp::export(rng = false)]]
SEXP core_check_certificate(const Rcpp::RawVector& text, SEXP problem, SEXP max_colors,
                            SEXP result);

/// Whether the file `path` was written in full.
// [[Rcpp::export(rng = false)]]
SEXP core_write_model(const Rcpp::List& problem, SEXP max_colors, bool mps,
                      const std::string& path);

#endif
