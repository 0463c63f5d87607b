// The path of a call for a Birkhoff sum: validate, turn into ticks, decompose, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include "base/sum.h"
#include "model/ticks.h"
#include "preemptive/birkhoff/decompose.h"
#include "preemptive/checker.h"
#include "preemptive/model/clock.h"

namespace mec {
namespace {

using namespace preemptive;

/// Sums of fractions differ by this share even where they were meant to be equal.
constexpr double least_tolerance = 1e-14;

void validate(const std::vector<MatrixEntry>& entries, const BirkhoffOptions& options) {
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
        total += entry.value;
        if (!(entry.value >= 0.0) || !std::isfinite(total)) {
            throw Error(ErrorKind::invalid_weights,
                        "The entries must not be negative, and their sum must be finite.");
        }
    }
}

/// Of the rows, and then of the columns.
std::vector<double> line_sums(int order, const std::vector<MatrixEntry>& entries) {
    std::vector<Sum> sums(2 * static_cast<std::size_t>(order));
    for (const MatrixEntry& entry : entries) {
        sums[entry.row].add(entry.value);
        sums[order + entry.column].add(entry.value);
    }
    std::vector<double> values(sums.size());
    std::transform(sums.begin(), sums.end(), values.begin(), [](Sum sum) { return sum.value(); });
    return values;
}

void require_one_sum(const std::vector<double>& sums, double tolerance) {
    const auto least = std::min_element(sums.begin(), sums.end());
    const auto most = std::max_element(sums.begin(), sums.end());
    if (*most - *least <= tolerance * *most) return;
    const auto line = [&](auto sum) {
        const int order = count(sums) / 2;
        const auto place = static_cast<int>(sum - sums.begin());
        return LineSum{place < order, place % order, *sum};
    };
    throw UnequalSums(line(least), line(most));
}

Square square_of(int order, const std::vector<MatrixEntry>& entries, const Clock& clock,
                 double tolerance) {
    Square square{order, {2 * order, {}, {}}, std::vector<EdgeId>(order + 1), 0};
    for (const MatrixEntry& entry : entries) {
        square.entries.add({entry.row, order + entry.column}, clock.ticks(entry.value));
        ++square.starts[entry.row + 1];
    }
    std::partial_sum(square.starts.begin(), square.starts.end(), square.starts.begin());
    const std::vector<Time> sums = square.entries.loads();
    const auto [least, most] = std::minmax_element(sums.begin(), sums.end());
    if (!clock.exact() || *least < *most) {
        square.negligible = std::max(Time{1}, static_cast<Time>(tolerance * real(*most)));
    }
    return square;
}

BirkhoffResult as_result(Decomposition found, const Square& square, const Clock& clock) {
    std::stable_sort(found.terms.begin(), found.terms.end(),
                     [](const Round& a, const Round& b) { return a.length > b.length; });
    BirkhoffResult result;
    for (const Round& term : found.terms) {
        result.coefficients.push_back(clock.time(term.length));
        std::vector<int>& columns = result.permutations.emplace_back(square.order);
        for (const EdgeId e : term.edges) columns[square.row(e)] = square.column(e);
    }
    result.lower_bound = found.lower_bound;
    return result;
}

}  // namespace

BirkhoffResult birkhoff(int order, std::vector<MatrixEntry> entries,
                        const BirkhoffOptions& options) {
    Terminator terminator(options.control);
    const auto is_zero = [](const MatrixEntry& entry) { return entry.value == 0.0; };
    entries.erase(std::remove_if(entries.begin(), entries.end(), is_zero), entries.end());
    validate(entries, options);
    BirkhoffResult result;
    double allowed_error = 0.0;
    if (!entries.empty()) {
        std::stable_sort(entries.begin(), entries.end(),
                         [](const MatrixEntry& a, const MatrixEntry& b) { return a.row < b.row; });
        std::vector<double> values(entries.size());
        std::transform(entries.begin(), entries.end(), values.begin(),
                       [](const MatrixEntry& entry) { return entry.value; });
        const std::vector<double> sums = line_sums(order, entries);
        const double sum = *std::max_element(sums.begin(), sums.end());
        const bool whole = are_whole(values, sum);
        const double tolerance = whole ? 0.0 : std::max(options.tolerance, least_tolerance);
        require_one_sum(sums, tolerance);
        const Clock clock = Clock::for_weights(values, sum, whole);
        const Square square = square_of(order, entries, clock, tolerance);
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
