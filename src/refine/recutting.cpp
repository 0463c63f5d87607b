// Simulated annealing on a small split schedule's matchings and lengths together. The amounts
// follow from those: an edge runs for the whole of each of its rounds until it is done. Where the
// cost is tight, hardly any single move leaves every edge enough time, so an edge may fall short
// for a while, at a fine that rises.
#include <cmath>
#include <numeric>
#include <set>
#include <tuple>
#include <utility>

#include "engine/annealing.h"
#include "preemptive/model/task.h"
#include "refine/refining.h"

namespace mec {
namespace {

using preemptive::real;
using preemptive::Time;

/// Rounds times vertices, which is the work of a move. Larger schedules gain nothing.
constexpr Work most_recut_cells = 500;
constexpr Work recut_moves_per_edge = 4000;
constexpr Work most_recut_work = 10'000'000;
/// At first a tick that is short costs as much as if all edges ended a tick later, and at last so
/// many times that.
constexpr double last_fine = 20.0;

class Recutter {
public:
    Recutter(const preemptive::Task& task, const std::vector<double>& priorities,
             Terminator& terminator)
        : task_(task), priorities_(priorities), terminator_(terminator) {}

    /// The rounds go by switch. Each lists the edge at every vertex, or `none`.
    preemptive::Schedule run(preemptive::Schedule best, Work length) {
        rounds_ = best;
        Score now = score();
        double least = now.completion;
        const double total = std::accumulate(priorities_.begin(), priorities_.end(), 0.0);
        Cooling cooling(terminator_);
        cooling.reheat(length, least / count(ends_));
        std::array<Round, 2> before;
        while (!cooling.cold() && !terminator_.spend(20)) {
            const double left = real(cooling.end() - terminator_.work()) / real(length);
            const double fine = total * std::pow(last_fine, 1.0 - left);
            Round& a = rounds_[random_.below(count(rounds_))];
            Round& b = rounds_[random_.below(count(rounds_))];
            std::tie(before[0], before[1]) = std::tie(a, b);
            if (!move(a, b)) continue;
            const Score next = score();
            if (next.completion - now.completion + fine * (next.shortfall - now.shortfall) >
                cooling.allowance(random_)) {
                std::tie(a, b) = std::tie(before[0], before[1]);
                continue;
            }
            now = next;
            if (now.shortfall > 0.0 || now.completion >= least) continue;
            least = now.completion;
            best = rounds_;
        }
        return best;
    }

private:
    using Round = preemptive::Round;

    struct Score {
        double completion = 0.0;
        double shortfall = 0.0;
    };

    /// An edge that falls short ends with the last round.
    Score score() {
        left_ = task_.demands.need;
        std::fill(ends_.begin(), ends_.end(), 0.0);
        double clock = 0.0;
        double last_end = 0.0;
        for (int r = 0; r < count(rounds_); ++r) {
            const auto& [length, edges, on_switch] = rounds_[r];
            if (r > 0 && on_switch != rounds_[r - 1].on_switch) clock = 0.0;
            if (length == 0) continue;
            clock += task_.fabric.setup;
            for (Vertex v = 0; v < count(edges); ++v) {
                const EdgeId e = edges[v];
                if (e == none || task_.demands.ends[e].u != v || left_[e] == 0) continue;
                const Time amount = std::min(left_[e], length);
                left_[e] -= amount;
                ends_[e] = std::max(ends_[e], clock + real(amount));
            }
            clock += real(length);
            last_end = std::max(last_end, clock);
        }
        Score sums;
        for (EdgeId e = 0; e < count(left_); ++e) {
            sums.completion += priorities_[e] * (left_[e] > 0 ? last_end : ends_[e]);
            sums.shortfall += real(left_[e]);
        }
        terminator_.spend(Work{count(rounds_)} * task_.demands.vertex_count);
        return sums;
    }

    /// Changes only the two rounds, and keeps each switch's total length. False if it does nothing.
    bool move(Round& a, Round& b) {
        const EdgeId e = random_.below(count(ends_));
        const auto [u, v] = task_.demands.ends[e];
        if (random_.one_in(3)) {
            for (const EdgeId other : {a.edges[u], a.edges[v]}) {
                if (other == none) continue;
                a.edges[task_.demands.ends[other].u] = a.edges[task_.demands.ends[other].v] = none;
            }
            a.edges[u] = a.edges[v] = e;
        } else if (&a == &b) {
            return false;
        } else if (a.on_switch != b.on_switch || random_.one_in(2)) {
            swap_chain(a, b, u);
        } else if (random_.one_in(3)) {
            random_.one_in(2) ? std::swap(a, b) : std::swap(a.length, b.length);
        } else {
            move_length(a, b, u);
        }
        return true;
    }

    /// From `b` to `a`: a random part, or what gives the edge at `v` in `a` exactly its need.
    void move_length(Round& a, Round& b, Vertex v) {
        Time shift = b.length >> random_.below(10);
        if (const EdgeId e = a.edges[v]; e != none && random_.one_in(2)) {
            shift = task_.demands.need[e];
            for (const Round& round : rounds_) shift -= round.edges[v] == e ? round.length : 0;
        }
        shift = std::clamp(shift, -a.length, b.length);
        a.length += shift;
        b.length -= shift;
    }

    /// The two rounds trade the edges of the Kempe chain through `v`.
    void swap_chain(Round& a, Round& b, Vertex v) {
        chain_.assign(1, v);
        for (int i = 0; i < count(chain_); ++i) {
            const Vertex at = chain_[i];
            std::swap(a.edges[at], b.edges[at]);
            for (const EdgeId e : {a.edges[at], b.edges[at]}) {
                if (e == none) continue;
                const Vertex next = task_.demands.ends[e].other(at);
                if (std::count(chain_.begin(), chain_.end(), next) == 0) chain_.push_back(next);
            }
        }
    }

    const preemptive::Task& task_;
    const std::vector<double>& priorities_;
    Terminator& terminator_;
    Random random_{terminator_.seed() + static_cast<std::uint64_t>(terminator_.work())};
    preemptive::Schedule rounds_;
    /// For each edge, as of the last score.
    std::vector<Time> left_;
    std::vector<double> ends_ = std::vector<double>(task_.demands.edge_count());
    std::vector<Vertex> chain_;
};

}  // namespace

std::vector<Piece> recut(const Instance& instance, const std::vector<double>& priorities,
                         TimedPieces schedule, const PreemptiveOptions& settings, double most_cost,
                         Terminator& terminator) {
    const Work cells = Work{count(schedule.rounds)} * instance.vertex_count();
    if (cells > most_recut_cells) return schedule.pieces;
    const preemptive::Task task(instance, settings, terminator);
    std::stable_sort(schedule.pieces.begin(), schedule.pieces.end(),
                     [](const Piece& a, const Piece& b) { return a.round < b.round; });
    preemptive::Schedule rounds = task.schedule_of(schedule.pieces);
    for (int r = 0; r < count(rounds); ++r) {
        auto& [length, edges, on_switch] = rounds[r];
        for (const EdgeId e : std::exchange(edges, std::vector(instance.vertex_count(), none)))
            edges[instance.edge(e).u] = edges[instance.edge(e).v] = e;
        // The last round of a switch gets the time that it has to spare.
        if (r + 1 < count(rounds) && rounds[r + 1].on_switch == on_switch) continue;
        const double spare = most_cost - schedule.starts[r] - schedule.rounds[r].length;
        const double useful = instance.weight(0) / settings.switches;
        length += static_cast<Time>(task.clock.real_ticks(std::clamp(spare, 0.0, useful)));
    }
    const Work length =
        std::min(most_recut_work, recut_moves_per_edge * instance.edge_count() * cells);
    rounds = Recutter(task, priorities, terminator).run(std::move(rounds), length);
    for (auto& [round_length, edges, on_switch] : rounds) {
        const std::set<EdgeId> held(edges.begin(), edges.end());
        edges.assign(held.upper_bound(none), held.end());
    }
    return task.pieces_of(std::move(rounds), terminator);
}

}  // namespace mec
