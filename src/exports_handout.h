// What timetable(), replan() and write_whole() call. The code is in r/bind_handout.cpp.
#ifndef MEC_EXPORTS_HANDOUT_H
#define MEC_EXPORTS_HANDOUT_H

#include "r/bindings.h"

// [[Rcpp::export(rng = false)]]
SEXP core_timetable(const Rcpp::List& problem, SEXP color, const Rcpp::List& options);

// [[Rcpp::export(rng = false)]]
SEXP core_check_times(const Rcpp::List& problem, SEXP color, SEXP start, SEXP end);

// [[Rcpp::export(rng = false)]]
SEXP core_replan(const Rcpp::List& problem, const Rcpp::List& options, const Rcpp::List& control);

/// The system's reason if a write has just failed, and else "". Forgets that failure.
// [[Rcpp::export(rng = false)]]
std::string core_write_failure();

#endif
