// The path of a call for a Birkhoff sum: validate, turn into ticks, decompose, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "base/sum.h"
#include "model/ticks.h"
#include "preemptive/birkhoff/square.h"
#include "preemptive/checker.h"
#include "preemptive/model/clock.h"

namespace mec {
namespace {

using namespace preemptive;

/// Sums of fractions differ by this share even where they were meant to be equal.
constexpr double least_tolerance = 1e-14;

void validate(int order, const std::vector<MatrixEntry>& entries, const BirkhoffOptions& options) {
    if (!(options.tolerance >= 0.0 && options.tolerance < 1.0)) {
        throw Error(ErrorKind::invalid_argument, "`tolerance` must be at least 0, and below 1.");
    }
    if (count(entries) > preemptive_size_limit) {
        throw Error(ErrorKind::too_large, "The matrix may have at most " +
                                              std::to_string(preemptive_size_limit) +
                                              " entries that are not 0.");
    }
    double total = 0.0;
    for (const MatrixEntry& entry : entries) {
        if (std::min(entry.row, entry.column) < 0 || std::max(entry.row, entry.column) >= order) {
            throw Error(ErrorKind::invalid_argument, "An entry lies outside the matrix.");
        }
        total += entry.value;
        if (!(entry.value >= 0.0) || !std::isfinite(total)) {
            throw Error(ErrorKind::invalid_weights,
                        "The entries must not be negative, and their sum must be finite.");
        }
    }
}

/// Sorts the entries by row, by counting, and returns where each row starts.
std::vector<EdgeId> sort_by_row(int order, std::vector<MatrixEntry>& entries) {
    std::vector<EdgeId> starts(order + 1);
    for (const MatrixEntry& entry : entries) ++starts[entry.row];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<MatrixEntry> sorted(entries.size());
    for (auto e = entries.rbegin(); e != entries.rend(); ++e) sorted[--starts[e->row]] = *e;
    entries = std::move(sorted);
    return starts;
}

/// The lines with the least sum and with the largest.
std::pair<LineSum, LineSum> extreme_lines(int order, const std::vector<MatrixEntry>& entries) {
    std::vector<Sum> sums(2 * static_cast<std::size_t>(order));
    for (const MatrixEntry& entry : entries) {
        sums[entry.row].add(entry.value);
        sums[order + entry.column].add(entry.value);
    }
    const auto less = [](Sum a, Sum b) { return a.value() < b.value(); };
    const auto line = [&](auto sum) {
        const auto place = static_cast<int>(sum - sums.begin());
        return LineSum{place < order, place % order, sum->value()};
    };
    return {line(std::min_element(sums.begin(), sums.end(), less)),
            line(std::max_element(sums.begin(), sums.end(), less))};
}

Square square_of(int order, std::vector<MatrixEntry>& entries, const Clock& clock,
                 double tolerance) {
    Square square{order, {2 * order, {}, {}}, sort_by_row(order, entries), 0};
    square.entries.ends.reserve(entries.size());
    square.entries.need.reserve(entries.size());
    for (const MatrixEntry& entry : entries) {
        square.entries.add({entry.row, order + entry.column}, clock.ticks(entry.value));
    }
    const std::vector<Time> sums = square.entries.loads();
    const auto [least, most] = std::minmax_element(sums.begin(), sums.end());
    if (!clock.exact() || *least < *most) {
        square.negligible = std::max(Time{1}, static_cast<Time>(tolerance * real(*most)));
    }
    return square;
}

BirkhoffResult as_result(Board found, const Square& square, const Clock& clock) {
    longest_first(found.best);
    BirkhoffResult result;
    for (const Round& term : found.best) {
        result.coefficients.push_back(clock.time(term.length));
        std::vector<int>& columns = result.permutations.emplace_back(square.order);
        for (const EdgeId e : term.edges) columns[square.row(e)] = square.column(e);
    }
    result.lower_bound = static_cast<int>(found.bound);
    return result;
}

}  // namespace

BirkhoffResult birkhoff(int order, std::vector<MatrixEntry> entries,
                        const BirkhoffOptions& options) {
    Terminator terminator(options.control);
    const auto is_zero = [](const MatrixEntry& entry) { return entry.value == 0.0; };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_zero), entries.end());
    validate(order, entries, options);
    BirkhoffResult result;
    double allowed_error = 0.0;
    if (!entries.empty()) {
        std::vector<double> values(entries.size());
        std::transform(entries.begin(), entries.end(), values.begin(),
                       [](const MatrixEntry& entry) { return entry.value; });
        const auto [least, most] = extreme_lines(order, entries);
        const double sum = most.sum;
        const bool whole = are_whole(values, sum);
        const double tolerance = whole ? 0.0 : std::max(options.tolerance, least_tolerance);
        if (sum - least.sum > tolerance * sum) throw UnequalSums(least, most);
        const Clock clock = Clock::for_weights(values, sum, whole);
        Square square = square_of(order, entries, clock, tolerance);
        result = as_result(decompose(square, terminator), square, clock);
        // Once no permutation is left, Hall's condition fails for lines that all differ so little.
        allowed_error = 2.0 * order * tolerance * sum;
    }
    const std::optional<double> error = check_terms(order, entries, result, terminator);
    if (!error || *error > allowed_error || result.lower_bound > count(result.coefficients)) {
        throw Error(ErrorKind::internal, "The checker refused a Birkhoff sum.");
    }
    result.error = *error;
    result.optimal = result.lower_bound == count(result.coefficients);
    result.stop_reason =
        result.optimal ? StopReason::optimal : terminator.reason().value_or(StopReason::finished);
    result.seconds = terminator.seconds();
    return result;
}

#ifndef MEC_WITHOUT_IGRAPH
BirkhoffResult birkhoff(const igraph_matrix_t& matrix, const BirkhoffOptions& options) {
    if (igraph_matrix_nrow(&matrix) != igraph_matrix_ncol(&matrix)) {
        throw Error(ErrorKind::invalid_argument, "The matrix must be square.");
    }
    const auto order = static_cast<int>(igraph_matrix_nrow(&matrix));
    std::vector<MatrixEntry> entries;
    // One entry past the limit is enough to be refused.
    for (int column = 0; column < order && count(entries) <= preemptive_size_limit; ++column) {
        for (int row = 0; row < order; ++row) {
            const double value = MATRIX(matrix, row, column);
            if (value != 0.0) entries.push_back({row, column, value});
        }
    }
    return birkhoff(order, std::move(entries), options);
}
#endif

}  // namespace mec
