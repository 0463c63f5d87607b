// The bindings of preemptive.h, and of refine.h, which takes pieces too.
#include <mec/mec.h>

#include <utility>
#include <vector>

#include "r/bindings.h"
#include "r/result_fields.h"

namespace {

using mec::Piece;
using mec::PreemptiveRound;
using mec::r::column;
using Rcpp::Named;

template <class Row, class Integer>
Rcpp::IntegerVector one_based_column(const std::vector<Row>& rows, Integer Row::*field) {
    std::vector<Integer> ids(rows.size());
    std::transform(rows.begin(), rows.end(), ids.begin(), [=](const Row& r) { return r.*field; });
    return mec::r::one_based(ids);
}

/// R has checked that the columns are of one length, and that the integers are at least 1.
std::vector<Piece> as_pieces(const Rcpp::List& columns) {
    const auto edges = Rcpp::as<std::vector<int>>(columns["edge"]);
    const auto amounts = Rcpp::as<std::vector<double>>(columns["amount"]);
    const auto switches = Rcpp::as<std::vector<int>>(columns["switch"]);
    const auto rounds = Rcpp::as<std::vector<int>>(columns["round"]);
    std::vector<Piece> pieces(edges.size());
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        pieces[i] = {edges[i] - 1, amounts.at(i), switches.at(i) - 1, rounds.at(i) - 1};
    }
    return pieces;
}

mec::PreemptiveOptions as_options(const Rcpp::List& options, const mec::Rules& rules) {
    mec::PreemptiveOptions result;
    result.duplex = rules.duplex;
    result.setup = rules.setup;
    result.switches = Rcpp::as<int>(options["switches"]);
    result.step = mec::r::as_optional<double>(options["step"]);
    result.window = mec::r::as_optional<double>(options["window"]);
    return result;
}

Rcpp::List as_columns(const std::vector<Piece>& pieces) {
    return Rcpp::List::create(Named("edge") = one_based_column(pieces, &Piece::edge),
                              Named("amount") = column(pieces, &Piece::amount),
                              Named("switch") = one_based_column(pieces, &Piece::on_switch),
                              Named("round") = one_based_column(pieces, &Piece::round));
}

Rcpp::List as_columns(const std::vector<PreemptiveRound>& rounds) {
    return Rcpp::List::create(
        Named("switch") = one_based_column(rounds, &PreemptiveRound::on_switch),
        Named("length") = column(rounds, &PreemptiveRound::length));
}

Rcpp::List as_fields(const mec::BirkhoffResult& result) {
    std::vector<int> columns;
    for (const std::vector<int>& permutation : result.permutations) {
        columns.insert(columns.end(), permutation.begin(), permutation.end());
    }
    return Rcpp::List::create(Named("coefficients") = mec::r::as_doubles(result.coefficients),
                              Named("permutations") = mec::r::one_based(columns),
                              Named("lower_bound") = result.lower_bound,
                              Named("optimal") = result.optimal, Named("error") = result.error,
                              Named("stop_reason") = mec::r::name_of(result.stop_reason),
                              Named("seconds") = result.seconds);
}

Rcpp::List as_fields(const mec::UnequalSums& fault) {
    const std::vector<mec::LineSum> lines{fault.least(), fault.most()};
    return Rcpp::List::create(Named("is_row") = column(lines, &mec::LineSum::is_row),
                              Named("index") = one_based_column(lines, &mec::LineSum::index),
                              Named("sum") = column(lines, &mec::LineSum::sum));
}

/// All but the rules. R counts the measures, vertices and classes from 0 here.
mec::RefineOptions as_refine_options(const Rcpp::List& options, const Rcpp::List& control) {
    mec::RefineOptions result;
    for (const int measure : Rcpp::as<std::vector<int>>(options["minimize"])) {
        result.minimize.push_back(static_cast<mec::Measure>(measure));
    }
    result.control = mec::r::as_control(control);
    result.max_colors = mec::r::as_optional<int>(options["max_colors"]);
    result.vertices = mec::r::as_optional<std::vector<int>>(options["vertices"]);
    result.days = Rcpp::as<std::vector<int>>(options["days"]);
    result.choose_hosts = Rcpp::as<bool>(options["choose_hosts"]);
    result.priority = Rcpp::as<std::vector<double>>(options["priority"]);
    result.slack = Rcpp::as<double>(options["slack"]);
    result.done = Rcpp::as<int>(options["done"]);
    result.earliest = Rcpp::as<std::vector<int>>(options["earliest"]);
    return result;
}

Rcpp::List as_report(const mec::Refinement& result) {
    const std::vector<mec::Measured>& rows = result.measures;
    return Rcpp::List::create(Named("before") = column(rows, &mec::Measured::before),
                              Named("value") = column(rows, &mec::Measured::value),
                              Named("lower_bound") = column(rows, &mec::Measured::lower_bound),
                              Named("optimal") = column(rows, &mec::Measured::optimal),
                              Named("cost") = result.cost, Named("seconds") = result.seconds,
                              Named("stop_reason") = mec::r::name_of(result.stop_reason));
}

}  // namespace

auto core_preemptive_schedule(const mec::r::Problem& input, const Rcpp::List& options,
                              const Rcpp::List& control) {
    mec::PreemptiveOptions all = as_options(options, input.rules());
    if (const auto start = mec::r::as_optional<Rcpp::List>(options["start"])) {
        all.start = as_pieces(*start);
    }
    all.gap = Rcpp::as<double>(options["gap"]);
    all.control = mec::r::as_control(control);
    const auto result = mec::preemptive_schedule(input.graph(), input.weights(), all);
    return Rcpp::List::create(
        Named("pieces") = as_columns(result.pieces), Named("rounds") = as_columns(result.rounds),
        Named("cost") = result.cost, Named("lower_bound") = result.lower_bound,
        Named("gap") = result.gap, Named("optimal") = result.optimal,
        Named("stop_reason") = mec::r::name_of(result.stop_reason),
        Named("unsplit_cost") = result.unsplit_cost, Named("seconds") = result.seconds,
        Named("techniques") = mec::r::as_columns(result.techniques),
        Named("served") = result.served, Named("upper_bound") = result.upper_bound,
        Named("left") = mec::r::as_doubles(result.left));
}
MEC_BIND(core_preemptive_schedule);

auto core_preemptive_times(const mec::r::Problem& input, const Rcpp::List& pieces,
                           const Rcpp::List& options) {
    mec::PreemptiveOptions all = as_options(options, input.rules());
    all.control = mec::r::interruptible();
    const mec::PreemptiveTimes times =
        mec::preemptive_times(input.graph(), input.weights(), as_pieces(pieces), all);
    return Rcpp::List::create(Named("rounds") = as_columns(times.rounds),
                              Named("cost") = times.cost, Named("served") = times.served,
                              Named("left") = mec::r::as_doubles(times.left));
}
MEC_BIND(core_preemptive_times);

auto core_refine(const mec::r::Problem& input, SEXP color, const Rcpp::List& options,
                 const Rcpp::List& control) {
    mec::RefineOptions all = as_refine_options(options, control);
    all.rules = input.rules();
    const mec::RefinedColoring result =
        mec::refine(input.graph(), input.weights(), Rcpp::as<std::vector<int>>(color), all);
    return Rcpp::List::create(Named("color") = mec::r::one_based(result.color),
                              Named("class_weights") = mec::r::as_doubles(result.class_weights),
                              Named("turned") = mec::r::one_based(result.turned),
                              Named("report") = as_report(result));
}
MEC_BIND(core_refine);

auto core_refine_times(const mec::r::Problem& input, const std::vector<double>& start,
                       const Rcpp::List& options, const Rcpp::List& control) {
    mec::RefineOptions all = as_refine_options(options, control);
    all.rules = input.rules();
    const auto result = mec::refine_times(input.graph(), input.weights(), start, all);
    return Rcpp::List::create(Named("start") = mec::r::as_doubles(result.start),
                              Named("report") = as_report(result));
}
MEC_BIND(core_refine_times);

auto core_refine_pieces(const mec::r::Problem& input, const Rcpp::List& pieces,
                        const Rcpp::List& options, const Rcpp::List& control) {
    const mec::RefinedPieces result =
        mec::refine(input.graph(), input.weights(), as_pieces(pieces),
                    as_options(options, input.rules()), as_refine_options(options, control));
    return Rcpp::List::create(Named("pieces") = as_columns(result.pieces),
                              Named("rounds") = as_columns(result.rounds),
                              Named("report") = as_report(result));
}
MEC_BIND(core_refine_pieces);

auto core_birkhoff(int order, const Rcpp::List& cells, double tolerance,
                   const Rcpp::List& control) {
    const auto rows = Rcpp::as<std::vector<int>>(cells["row"]);
    const auto columns = Rcpp::as<std::vector<int>>(cells["column"]);
    const auto values = Rcpp::as<std::vector<double>>(cells["demand"]);
    std::vector<mec::MatrixEntry> entries(rows.size());
    for (std::size_t i = 0; i < entries.size(); ++i) {
        entries[i] = {rows[i] - 1, columns.at(i) - 1, values.at(i)};
    }
    try {
        return as_fields(
            mec::birkhoff(order, std::move(entries), {tolerance, mec::r::as_control(control)}));
    } catch (const mec::UnequalSums& fault) {
        return as_fields(fault);
    }
}
MEC_BIND(core_birkhoff);
