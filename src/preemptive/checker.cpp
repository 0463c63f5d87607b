#include "preemptive/checker.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

#include "base/sum.h"

namespace mec::preemptive {
namespace {

struct CheckedRound {
    double length = 0.0;
    /// For each piece, its edge and its two ports.
    std::vector<std::array<int, 3>> members;
};

PiecesVerdict refuse(const char* fault, std::vector<std::int64_t> edges) {
    return {fault, std::move(edges), {}};
}

/// `longest` may pass a multiple of the step by what rounding `weight` can account for.
double in_whole_steps(double longest, double weight, double step) {
    const double steps = std::max(1.0, std::ceil((longest - 4e-15 * weight) / step));
    return std::max(longest, steps * step);
}

}  // namespace

PiecesVerdict check_pieces(const EdgeView& graph, const WeightView& weights,
                           const PreemptiveOptions& options, const std::vector<Piece>& pieces,
                           double tolerance, Terminator& terminator) {
    std::vector<Sum> served(graph.edge_count());
    std::map<std::pair<int, int>, CheckedRound> rounds;
    // The same rounds, where they are found faster.
    std::unordered_map<std::int64_t, CheckedRound*> places;
    const int receivers = options.duplex ? static_cast<int>(graph.vertex_count()) : 0;
    for (const Piece& piece : pieces) {
        if (piece.edge < 0 || piece.edge >= graph.edge_count()) {
            return refuse("a piece belongs to no edge.", {});
        }
        const auto e = static_cast<int>(piece.edge);
        if (!(piece.amount >= 0.0)) return refuse("an amount is not a number >= 0.", {e});
        served[e].add(piece.amount);
        CheckedRound*& round = places[piece.on_switch * (std::int64_t{1} << 32) + piece.round];
        if (round == nullptr) round = &rounds[{piece.on_switch, piece.round}];
        const auto [u, v] = graph.ends(e);
        round->members.push_back({e, u, receivers + v});
        round->length = std::max(
            round->length,
            options.step ? in_whole_steps(piece.amount, weights[e], *options.step) : piece.amount);
        terminator.spend(50);
    }
    PiecesVerdict verdict;
    Sum total;
    for (int e = 0; e < graph.edge_count(); ++e) {
        const double left = weights[e] - served[e].value();
        if ((options.window ? -left : std::abs(left)) > tolerance * weights[e]) {
            return refuse("an edge's amounts do not add up to its weight.", {e});
        }
        total.add(served[e].value());
        if (options.window) verdict.times.left.push_back(std::max(0.0, left));
    }
    verdict.times.served = total.value();

    std::map<int, Sum> clocks;
    // For each port, the last round and the last edge that used it.
    std::vector<std::pair<int, int>> users(receivers + graph.vertex_count(), {none, none});
    for (const auto& [number, round] : rounds) {
        const int r = count(verdict.times.rounds);
        for (const auto& [e, sender, receiver] : round.members) {
            for (const auto& [last, other] : {users[sender], users[receiver]}) {
                if (last == r) return refuse("two pieces of a round meet.", {other, e});
            }
            users[sender] = users[receiver] = {r, e};
        }
        verdict.times.rounds.push_back({number.first, round.length});
        clocks[number.first].add(round.length);
        clocks[number.first].add(options.setup);
    }
    for (const auto& [on_switch, clock] : clocks) {
        verdict.times.cost = std::max(verdict.times.cost, clock.value());
    }
    return verdict;
}

std::optional<double> check_terms(int order, const std::vector<MatrixEntry>& entries,
                                  const BirkhoffResult& terms, Terminator& terminator) {
    if (terms.coefficients.size() != terms.permutations.size()) return std::nullopt;
    for (int t = 0; t < count(terms.coefficients); ++t) {
        if (!(terms.coefficients[t] > 0.0) || count(terms.permutations[t]) != order) return {};
        std::vector<bool> taken(order);
        for (const int column : terms.permutations[t]) {
            if (column < 0 || column >= order || taken[column]) return std::nullopt;
            taken[column] = true;
        }
    }
    double error = 0.0;
    std::vector<Sum> sums(order);
    auto entry = entries.begin();
    for (int row = 0; row < order; ++row) {
        for (int t = 0; t < count(terms.coefficients); ++t) {
            sums[terms.permutations[t][row]].add(terms.coefficients[t]);
        }
        for (; entry != entries.end() && entry->row == row; ++entry) {
            const Sum sum = std::exchange(sums[entry->column], Sum());
            error = std::max(error, std::abs(sum.value() - entry->value));
        }
        for (const std::vector<int>& columns : terms.permutations) {
            if (sums[columns[row]].value() != 0.0) return std::nullopt;
        }
        terminator.spend(10 * Work{count(terms.coefficients)});
    }
    return entry == entries.end() ? std::optional(error) : std::nullopt;
}

}  // namespace mec::preemptive
