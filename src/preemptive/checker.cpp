#include "preemptive/checker.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

#include "base/sum.h"

namespace mec::preemptive {
namespace {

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
    std::map<std::pair<int, int>, std::vector<const Piece*>> rounds;
    // The same lists, where they are found faster.
    std::unordered_map<std::int64_t, std::vector<const Piece*>*> lists;
    for (const Piece& piece : pieces) {
        if (piece.edge < 0 || piece.edge >= graph.edge_count()) {
            return refuse("a piece belongs to no edge.", {});
        }
        if (!(piece.amount >= 0.0)) return refuse("an amount is not a number >= 0.", {piece.edge});
        served[piece.edge].add(piece.amount);
        auto*& list = lists[piece.on_switch * (std::int64_t{1} << 32) +
                            static_cast<std::uint32_t>(piece.round)];
        if (list == nullptr) list = &rounds[{piece.on_switch, piece.round}];
        list->push_back(&piece);
        terminator.spend(20);
    }
    PiecesVerdict verdict;
    Sum total;
    for (int e = 0; e < graph.edge_count(); ++e) {
        const double left = weights[e] - served[e].value();
        if (!((options.window ? -left : std::abs(left)) <= tolerance * weights[e])) {
            return refuse("an edge's amounts do not add up to its weight.", {e});
        }
        total.add(served[e].value());
        if (options.window) verdict.times.left.push_back(std::max(0.0, left));
    }
    verdict.times.served = total.value();

    std::map<int, Sum> clocks;
    // For each port, the last piece that used it.
    std::vector<const Piece*> users((options.duplex ? 2 : 1) * graph.vertex_count());
    for (const auto& [number, members] : rounds) {
        double length = 0.0;
        for (const Piece* piece : members) {
            const auto e = static_cast<int>(piece->edge);
            const std::int64_t sender = graph.ends(e).u;
            const auto receiver = graph.ends(e).v + (options.duplex ? graph.vertex_count() : 0);
            for (const std::int64_t port : {sender, receiver}) {
                const Piece* last = std::exchange(users[port], piece);
                if (last != nullptr && std::pair(last->on_switch, last->round) == number) {
                    return refuse("two pieces of a round meet.", {last->edge, e});
                }
                if (sender == receiver) break;
            }
            length = std::max(length, options.step
                                          ? in_whole_steps(piece->amount, weights[e], *options.step)
                                          : piece->amount);
            terminator.spend(30);
        }
        verdict.times.rounds.push_back({number.first, length});
        clocks[number.first].add(length);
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
