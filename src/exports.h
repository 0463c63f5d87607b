// The functions that R calls. Rcpp looks for them at the top of src/ only; their code is in src/r/.
#ifndef MEC_EXPORTS_H
#define MEC_EXPORTS_H

#include "r/bindings.h"

// [[Rcpp::export(rng = false)]]
SEXP core_list_coloring(const Rcpp::List& problem, const Rcpp::IntegerVector& entries,
                        const Rcpp::IntegerVector& lengths, const Rcpp::List& control);

// [[Rcpp::export(rng = false)]]
SEXP core_critical_set(const Rcpp::List& problem, int p, int q, const Rcpp::List& control);

// [[Rcpp::export(rng = false)]]
SEXP core_ratios(int max_degree, bool general, const Rcpp::List& control);

// [[Rcpp::export(rng = false)]]
SEXP core_ratio_system(int max_degree, bool general, bool with_matrix);

// [[Rcpp::export(rng = false)]]
SEXP core_measure_rows(const Rcpp::CharacterVector& text, char sep, bool quote);

// [[Rcpp::export(rng = false)]]
SEXP core_solve(const Rcpp::List& problem, const Rcpp::List& options, const Rcpp::List& control);

// [[Rcpp::export(rng = false)]]
SEXP core_is_coloring(const Rcpp::List& problem, SEXP color);

// [[Rcpp::export(rng = false)]]
SEXP core_coloring_cost(const Rcpp::List& problem, SEXP color);

// [[Rcpp::export(rng = false)]]
SEXP core_lower_bound(const Rcpp::List& problem, bool lp, const Rcpp::List& control);

// [[Rcpp::export(rng = false)]]
SEXP core_bottlenecks(const Rcpp::List& problem);

#endif
