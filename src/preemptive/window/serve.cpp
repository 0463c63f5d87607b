#include "preemptive/window/serve.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "coloring/classic/greedy.h"
#include "engine/annealing.h"
#include "preemptive/exact/shortest.h"
#include "preemptive/model/pieces.h"
#include "preemptive/search/greedy_rounds.h"
#include "preemptive/window/filling.h"

namespace mec::preemptive {
namespace {

/// Without a time limit. A small problem has less, by its edges.
constexpr Work search_work = 400'000'000;
constexpr Work search_work_per_edge = 2'000'000;
constexpr Work most_pieces = 2'000'000;
/// As a share of the distance to the bound, for each round.
constexpr double temperature = 0.03;

/// Rounds for these amounts of the edges, until they fill the window.
Schedule rounds_for(const Window& window, const std::vector<Time>& amounts, double focus,
                    Terminator& terminator) {
    Demands part{window.demands.vertex_count, {}, {}};
    std::vector<EdgeId> ids;
    for (EdgeId e = 0; e < count(amounts); ++e) {
        if (amounts[e] == 0) continue;
        part.add(window.demands.ends[e], amounts[e]);
        ids.push_back(e);
    }
    const Fabric& fabric = window.fabric;
    Schedule rounds;
    if (fabric.setup > 0.0) {
        GreedyRounds greedy(part, {fabric.setup, focus}, terminator);
        for (double time = 0.0;
             time < window.length * fabric.switches && !greedy.done() && !terminator.stopped();) {
            greedy.add_round();
            time += real(greedy.rounds().back().length) + fabric.setup;
        }
        rounds = terminator.stopped() ? greedy.schedule() : greedy.rounds();
    } else if (!ids.empty()) {
        rounds = shortest_schedule(part, 0, most_pieces, terminator).schedule;
    }
    for (Round& round : rounds) {
        for (EdgeId& e : round.edges) e = ids[e];
    }
    return rounds;
}

}  // namespace

Solution serve_window(const Instance& instance, const PreemptiveOptions& options,
                      Terminator& terminator) {
    const double length = options.window.value();
    if (length <= options.setup ||
        length * (1.0 + 1e-14) < options.setup + options.step.value_or(0.0))
        return {{std::vector<Piece>()}, 0.0, true, false, {}};
    const Shape shape = shape_of(instance, terminator);
    const Clock clock = clock_for(instance, options, shape.bipartite);
    const Demands demands = demands_of(instance, options, clock);
    Window window{
        demands, {}, {clock.real_ticks(options.setup), options.switches}, clock.real_ticks(length)};
    for (EdgeId e = 0; e < demands.edge_count(); ++e) {
        window.wanted.push_back(
            std::min(clock.real_ticks(instance.weight(e)), real(demands.need[e])));
    }
    const Work budget = std::min(search_work, search_work_per_edge * demands.edge_count());
    Terminator for_bound(terminator.share(0.25));
    const MostServed most = most_served(window, shape, 2 * search_work, for_bound);
    const double bound = clock.time(most.bound);

    Schedule first_fit = whole_rounds(demands, color_greedily(instance, terminator));
    Filling best(window, first_fit, terminator);
    double served = best.served();
    const auto offer = [&](const Filling& other, double worth) {
        if (worth > served) std::tie(best, served) = std::tie(other, worth);
        terminator.progress() = {0.0, clock.time(served), bound, terminator.progress().fraction};
    };
    const auto done = [&] {
        return most.bound <= served * (1.0 + std::max(options.gap, 1e-13)) || terminator.poll();
    };
    const auto start_from = [&](const Schedule& rounds, Terminator& own) {
        Filling filling(window, rounds, own);
        if (window.fabric.setup > 0.0) filling.rematch_all();
        offer(Filling(window, filling.rounds(), terminator), filling.served());
    };
    // A round that ends with its middle edge wastes less.
    for (Round& round : first_fit) round.length = demands.need[round.edges[round.edges.size() / 2]];
    const Filling halved(window, first_fit, terminator);
    offer(halved, halved.served());
    if (options.start)
        start_from(schedule_of(*options.start, demands, instance, clock, false), terminator);

    double total = 0.0;
    for (const double wanted : window.wanted) total += wanted;
    if (most.bound >= total * (1.0 - 1e-9) && !terminator.poll()) {
        PreemptiveOptions unbounded = options;
        unbounded.window.reset();
        unbounded.start.reset();
        Terminator own(terminator.share(0.5));
        std::vector<Piece> pieces = std::move(solve(instance, unbounded, own).schedules.back());
        const Schedule whole = schedule_of(pieces, demands, instance, clock);
        if (cost_of(whole, window.fabric) <= window.length * (1.0 + 1e-13))
            return {{std::move(pieces)}, bound, true, false, {}};
        start_from(whole, terminator);
    }
    for (const auto& [amounts, focus] :
         {std::pair(&most.amounts, 1.0), std::pair(&demands.need, 1e3),
          std::pair(&most.amounts, 0.1)}) {
        Terminator own(terminator, terminator.seed(),
                       [&] { return terminator.poll() || own.work() > search_work; });
        if (!done()) start_from(rounds_for(window, *amounts, focus, own), own);
    }

    Random random(terminator.seed());
    Cooling cooling(terminator);
    for (Work work = budget; !done() && (work == budget || terminator.time_limit());
         work += work / 2) {
        Filling current = best;
        cooling.reheat(work, temperature * (most.bound - served) / (1 + count(best.rounds())));
        for (double worth = served; !cooling.cold() && !done();) {
            Filling next = current;
            next.move(random);
            const double next_worth = next.served();
            if (next_worth < worth - cooling.allowance(random)) continue;
            offer(current = std::move(next), worth = next_worth);
        }
    }
    return {{pieces_of(best.rounds(), demands, instance, clock, terminator, true)},
            bound,
            false,
            most.bound <= served * (1.0 + options.gap),
            {}};
}

}  // namespace mec::preemptive
