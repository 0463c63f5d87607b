// Ends a split schedule's edges sooner by cutting them anew.
#include <cmath>
#include <numeric>
#include <set>

#include "base/tuning.h"
#include "refine/refining.h"

namespace mec {

std::vector<Piece> poured(const Instance& instance, const std::vector<double>& priorities,
                          const TimedPieces& schedule, Terminator& terminator) {
    std::vector<std::vector<Piece>> pieces(instance.edge_count());
    for (const Piece& piece : schedule.pieces) pieces[piece.edge].push_back(piece);
    std::vector<std::set<int>> busy(instance.vertex_count());
    const auto book = [&](EdgeId e, bool is_busy) {
        for (const Piece& piece : pieces[instance.origin(e)]) {
            for (const Vertex v : {instance.edge(e).u, instance.edge(e).v}) {
                is_busy ? void(busy[v].insert(piece.round)) : void(busy[v].erase(piece.round));
            }
        }
    };
    const auto end_of = [&](const std::vector<Piece>& own) {
        double end = 0.0;
        for (const Piece& piece : own) end = std::max(end, schedule.end(piece));
        return end;
    };
    std::vector<std::pair<double, EdgeId>> edges;
    for (EdgeId e = 0; e < instance.edge_count() && instance.weight(e) > 0.0; ++e) {
        if (terminator.spend(100)) return schedule.pieces;
        book(e, true);
        edges.emplace_back(instance.price(e) / priorities[e], e);
    }
    std::sort(edges.begin(), edges.end());
    std::vector<int> rounds(schedule.rounds.size());
    std::iota(rounds.begin(), rounds.end(), 0);
    std::stable_sort(rounds.begin(), rounds.end(),
                     [&](int a, int b) { return schedule.starts[a] < schedule.starts[b]; });

    const Work last_work = terminator.work() + Tuning::Refining::most_pouring_work;
    for (const auto& [ratio, e] : edges) {
        if (terminator.spend(100) || terminator.work() > last_work) break;
        std::vector<Piece>& own = pieces[instance.origin(e)];
        book(e, false);
        // Multiples of the weight's last digit add up to it exactly.
        double left = instance.weight(e);
        const double digit = left - std::nextafter(left, 0.0);
        std::vector<Piece> anew;
        for (auto r = rounds.begin(); left > 0.0 && r != rounds.end(); ++r) {
            terminator.spend(8);
            if (busy[instance.edge(e).u].count(*r) + busy[instance.edge(e).v].count(*r) > 0)
                continue;
            const auto [on_switch, length] = schedule.rounds[*r];
            const double amount = std::min(left, length - std::fmod(length, digit));
            if (amount > 0.0) anew.push_back({instance.origin(e), amount, on_switch, *r});
            left -= amount;
        }
        if (left == 0.0 && end_of(anew) <= end_of(own)) own = std::move(anew);
        book(e, true);
    }
    std::vector<Piece> all;
    for (const std::vector<Piece>& own : pieces) all.insert(all.end(), own.begin(), own.end());
    return all;
}

}  // namespace mec
