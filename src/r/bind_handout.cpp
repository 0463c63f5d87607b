// The bindings of timetable.h and replan.h, and what writing a file needs of the system.
#include <mec/mec.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "api/input.h"
#include "r/bindings.h"
#include "r/result_fields.h"
#include "verify/checker/time_checker.h"

namespace {

Rcpp::List as_places(const mec::TimetableColumns& columns) {
    return Rcpp::List::create(Rcpp::Named("start") = mec::r::as_doubles(columns.start),
                              Rcpp::Named("end") = mec::r::as_doubles(columns.end),
                              Rcpp::Named("lane") = mec::r::one_based(columns.lane),
                              Rcpp::Named("from_port") = mec::r::one_based(columns.from_port),
                              Rcpp::Named("to_port") = mec::r::one_based(columns.to_port));
}

}  // namespace

auto core_timetable(const mec::r::Problem& input, SEXP color, const Rcpp::List& options) {
    mec::TimetableOptions wanted;
    wanted.rules = input.rules();
    wanted.control = mec::r::interruptible();
    wanted.lanes = mec::r::as_optional<int>(options["lanes"]);
    wanted.kept_lanes = Rcpp::as<std::vector<int>>(options["kept_lanes"]);
    wanted.asap = Rcpp::as<bool>(options["asap"]);
    wanted.done = Rcpp::as<int>(options["done"]);
    return as_places(
        mec::timetable(input.graph(), input.weights(), Rcpp::as<std::vector<int>>(color), wanted));
}
MEC_BIND(core_timetable);

auto core_asynchronous_timetable(const mec::r::Problem& input, const std::vector<double>& start) {
    return as_places(mec::asynchronous_timetable(input.graph(), input.weights(), start,
                                                 input.rules(), mec::r::interruptible()));
}
MEC_BIND(core_asynchronous_timetable);

auto core_check_times(const mec::r::Problem& input, SEXP color, SEXP start, SEXP end) {
    mec::TimetableColumns columns;
    columns.start = Rcpp::as<std::vector<double>>(start);
    columns.end = Rcpp::as<std::vector<double>>(end);
    mec::Terminator terminator(mec::r::interruptible());
    mec::validate_input(input.graph(), {}, input.rules());
    mec::check_times(input.graph(), input.rules(), Rcpp::as<std::vector<int>>(color), columns,
                     terminator);
    return true;
}
MEC_BIND(core_check_times);

auto core_replan(const mec::r::Problem& input, const Rcpp::List& options,
                 const Rcpp::List& control) {
    mec::ReplanOptions wanted;
    wanted.rules = input.rules();
    wanted.control = mec::r::as_control(control);
    wanted.max_colors = mec::r::as_optional<int>(options["max_colors"]);
    wanted.done = Rcpp::as<int>(options["done"]);
    wanted.slack = Rcpp::as<double>(options["slack"]);
    wanted.earliest = Rcpp::as<std::vector<int>>(options["earliest"]);
    const auto previous = Rcpp::as<std::vector<int>>(options["previous"]);
    return mec::r::as_fields(mec::replan(input.graph(), input.weights(), previous, wanted),
                             "replan");
}
MEC_BIND(core_replan);

/// The system's reason if a write has just failed, and else an empty string. Forgets that failure.
std::string core_write_failure() {
    const int failure = std::exchange(errno, 0);
    bool is_of_writing =
        failure == ENOSPC || failure == EFBIG || failure == EIO || failure == EPIPE;
#ifdef EDQUOT
    is_of_writing = is_of_writing || failure == EDQUOT;
#endif
    return is_of_writing ? std::strerror(failure) : "";
}
MEC_BIND(core_write_failure);
