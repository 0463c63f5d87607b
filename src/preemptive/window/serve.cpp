// The split schedule that serves most within a window.
//
// If everything may fit, it is scheduled as without a window. Otherwise the bounds give the
// starts: rounds of the lengths that the prices ask for, and rounds peeled from what the linear
// program serves. The best of those is annealed.
//
// With the other rounds fixed, a round's best matching is the heaviest one on what they leave, and
// the best way for two rounds to share their time is found by selection. A move takes a few rounds
// out, cuts their time anew into one round more or fewer or as many, and repeats those two steps.
#include <algorithm>
#include <numeric>
#include <utility>

#include "base/sum.h"
#include "coloring/classic/greedy.h"
#include "engine/annealing.h"
#include "preemptive/exact/peel.h"
#include "preemptive/search/search.h"
#include "preemptive/solve.h"
#include "preemptive/window/most_served.h"

namespace mec::preemptive {
namespace {

/// Without a time limit. A small problem has less, by its edges.
constexpr Work search_work = 400'000'000;
constexpr Work search_work_per_edge = 2'000'000;
constexpr Work most_pieces = 2'000'000;
/// As a share of the distance to the bound, for each round.
constexpr double temperature = 0.03;
/// As a share of the best offer.
constexpr float least_bid = 0.002F;

/// Rounds that end within a window.
struct Filling {
    /// As much of `first` as fits. `wanted` has each edge's need before that was rounded up.
    Filling(const Task& task, const std::vector<double>& wanted, const Outline& outline,
            double window, Schedule first, Terminator& terminator)
        : task(&task),
          wanted(&wanted),
          outline(&outline),
          terminator(&terminator),
          covered(wanted.size()) {
        // A whole window may have lost its last digit in ticks, and each round may gain one in
        // doubles.
        const double growth = std::max(0.0, 3e-16 * count(first) * task.fabric.switches - 5e-13);
        end = window * (1.0 - growth) + std::min(0.01, 1e-15 * window);
        rounds = pack(std::move(first), task.fabric, end, terminator);
        for (const Round& round : rounds) cover(round, 1);
        add_up();
    }

    const Filling& add_up() {
        Sum sum;
        for (EdgeId e = 0; e < count(covered); ++e)
            sum.add(std::min((*wanted)[e], real(covered[e])));
        terminator->spend(count(covered));
        served = sum.value();
        return *this;
    }

    [[nodiscard]] double left(EdgeId e) const {
        return std::max(0.0, (*wanted)[e] - real(covered[e]));
    }

    void cover(const Round& round, int sign) {
        for (const EdgeId e : round.edges) covered[e] += sign * round.length;
    }

    /// Takes the heaviest matching on what the other rounds leave. With `foresight`, from 0 to 1,
    /// an edge counts for less if it is likely to find room in another round.
    void rematch(Round& round, double foresight = 0.0) {
        cover(round, -1);
        const auto gain = [&](EdgeId e) {
            return std::min(left(e), real(round.length)) *
                   (1.0 - foresight * (1.0 - outline->scarcity[e]));
        };
        std::vector<float> gains(covered.size());
        for (EdgeId e = 0; e < count(gains); ++e) gains[e] = static_cast<float>(gain(e));
        const float bid = least_bid * *std::max_element(gains.begin(), gains.end());
        std::vector<EdgeId> matching = heavy_matching(task->demands, gains, bid, 0.0F, *terminator);
        double more = 0.0;
        for (const EdgeId e : matching) more += gain(e);
        for (const EdgeId e : round.edges) more -= gain(e);
        if (more >= 0.0) round.edges = std::move(matching);
        cover(round, 1);
    }

    /// As the first round grows, its edges end one by one, and those of the second begin to be cut.
    /// The gain stops rising after as many of those events as the first has edges of its own.
    void share_time(Round& first, Round& second) {
        const Time both = first.length + second.length;
        std::vector<Time> events{0};
        cover(first, -1);
        cover(second, -1);
        int rising = 0;
        for (Round* round : {&first, &second}) std::sort(round->edges.begin(), round->edges.end());
        for (const auto& [own, other] : {std::pair(&first, &second), std::pair(&second, &first)}) {
            for (const EdgeId e : own->edges) {
                if (std::binary_search(other->edges.begin(), other->edges.end(), e)) continue;
                const Time need = std::clamp(task->demands.need[e] - covered[e], Time{0}, both);
                events.push_back(own == &first ? need : both - need);
                rising += own == &first ? 1 : 0;
            }
        }
        std::nth_element(events.begin(), events.begin() + rising, events.end());
        first.length = events[rising];
        second.length = both - first.length;
        cover(first, 1);
        cover(second, 1);
        terminator->spend(20 * Work{count(events)});
    }

    /// Each round from `first` on shares its time with a few before it on its switch.
    void share_time(int first) {
        for (int i = first; i < count(rounds); ++i) {
            for (int j = std::max(0, i - 7); j < i; ++j) {
                if (rounds[i].on_switch == rounds[j].on_switch) share_time(rounds[i], rounds[j]);
            }
        }
    }

    /// It may make things worse.
    void move(Random& random) {
        const int on_switch = random.below(task->fabric.switches);
        random.shuffle(rounds);
        const auto is_elsewhere = [&](const Round& round) { return round.on_switch != on_switch; };
        const auto first_here = static_cast<int>(
            std::stable_partition(rounds.begin(), rounds.end(), is_elsewhere) - rounds.begin());
        const int removed = std::min(count(rounds) - first_here, random.between(1, 3));
        const int first_new = count(rounds) - removed;
        const int added = std::max(1, removed + (random.one_in(2) ? 0 : random.between(-1, 1)));
        Time room = task->fabric.room(end, first_new - first_here + added);
        for (int i = first_here; i < first_new; ++i) room -= rounds[i].length;
        terminator->spend(50 + piece_count(rounds) / 2);
        if (room <= 0) return;

        // A new round is about as long as one that it replaces.
        std::vector<double> parts(added);
        for (int i = 0; i < added; ++i) {
            const double like = removed > 0 ? real(rounds[first_new + i % removed].length) : 1.0;
            parts[i] = like * (0.3 + random.uniform());
        }
        for (; count(rounds) > first_new; rounds.pop_back()) cover(rounds.back(), -1);
        for (auto part = parts.begin(); part != parts.end(); ++part) {
            const double share = *part / std::accumulate(part, parts.end(), 0.0);
            const Time length =
                share < 1.0 ? std::min(room, static_cast<Time>(real(room) * share)) : room;
            room -= length;
            rematch(rounds.emplace_back(Round{length, {}, on_switch}), 0.7 * random.uniform());
        }
        for (const bool again : {count(rounds) > first_here + 1, false}) {
            share_time(first_new);
            for (int i = first_new; i < count(rounds) && again; ++i) rematch(rounds[i]);
        }
        const auto is_empty = [](const Round& round) {
            return round.length == 0 || round.edges.empty();
        };
        rounds.erase(std::remove_if(rounds.begin(), rounds.end(), is_empty), rounds.end());
        add_up();
    }

    const Task* task;
    const std::vector<double>* wanted;
    const Outline* outline;
    Terminator* terminator;
    double end = 0.0;
    Schedule rounds;
    /// The lengths of each edge's rounds together.
    std::vector<Time> covered;
    double served = 0.0;
};

}  // namespace

PreemptiveResult serve_window(const Task& task, Terminator& terminator) {
    const Instance& instance = task.instance;
    const PreemptiveOptions& options = task.options;
    const Clock& clock = task.clock;
    const Demands& demands = task.demands;
    const Fabric& fabric = task.fabric;
    const double window = clock.real_ticks(options.window.value());
    PreemptiveResult result;
    if (*options.window <= options.setup ||
        *options.window * (1.0 + 1e-14) < options.setup + options.step.value_or(0.0))
        return result;
    std::vector<double> wanted(demands.edge_count());
    for (EdgeId e = 0; e < count(wanted); ++e) {
        wanted[e] = std::min(clock.real_ticks(instance.weight(e)), real(demands.need[e]));
    }
    Demands plan = demands;
    Terminator for_bound(terminator.share(0.25));
    const double by_vertices = most_served(task, window, wanted, plan, for_bound);
    Terminator for_prices(terminator.share(0.25));
    const Outline outline = price_lengths(task, window, wanted, by_vertices, for_prices);
    const double bound = outline.bound;
    result.upper_bound = terminator.progress().lower_bound = clock.time(bound);

    Schedule first_fit = whole_rounds(demands, color_greedily(instance, terminator));
    const auto fill = [&](Schedule rounds) {
        return Filling(task, wanted, outline, window, std::move(rounds), terminator);
    };
    Filling best = fill(first_fit);
    const auto offer = [&](const Filling& other) {
        if (other.served > best.served) best = other;
        terminator.progress().cost = clock.time(best.served);
    };
    const auto done = [&] {
        return bound <= best.served * (1.0 + std::max(options.gap, 1e-13)) || terminator.poll();
    };
    const Effort effort{most_pieces, terminator.work() + 3 * search_work};
    const auto may_start = [&] { return !done() && terminator.work() < effort.end; };
    // Each sweep matches all rounds anew, with that much foresight.
    const auto start_from = [&](Schedule rounds, std::initializer_list<double> sweeps = {0.0}) {
        Filling filling = fill(std::move(rounds));
        offer(filling);
        for (const double foresight : sweeps) {
            if (fabric.setup == 0.0 || !may_start()) break;
            for (Round& round : filling.rounds) {
                if (may_start()) filling.rematch(round, foresight);
            }
            filling.share_time(0);
            offer(filling.add_up());
        }
    };
    // A round that ends with its middle edge wastes less.
    for (Round& round : first_fit) round.length = demands.need[round.edges[round.edges.size() / 2]];
    offer(fill(std::move(first_fit)));
    if (options.start) start_from(task.schedule_of(*options.start));
    if (bound >= std::accumulate(wanted.begin(), wanted.end(), 0.0) * (1.0 - 1e-9) &&
        !terminator.poll()) {
        PreemptiveOptions unbounded = options;
        unbounded.window.reset();
        unbounded.start.reset();
        Terminator own(terminator.share(0.5));
        result.pieces = solve({instance, unbounded, own}, own).pieces;
        const Schedule whole = task.schedule_of(result.pieces);
        result.optimal = cost_of(whole, fabric) <= window * (1.0 + 1e-13);
        if (result.optimal) return result;
        start_from(whole);
    }
    if (fabric.setup == 0.0 && may_start())
        start_from(shortest_schedule(plan, 0, effort, terminator).schedule);
    for (const Schedule& lengths : outline.starts) start_from(lengths, {0.7, 0.35, 0.0});
    for (const double scale : {1.0, 0.5, 2.0}) {
        if (fabric.setup == 0.0 || !may_start()) break;
        Schedule rounds =
            peel(plan, 0, {scale * fabric.setup, scale / 2, scale / 4}, effort, terminator).rounds;
        longest_first(rounds);
        start_from(std::move(rounds));
    }

    Random random(terminator.seed());
    Cooling cooling(terminator);
    Work work = std::min(search_work, search_work_per_edge * demands.edge_count());
    for (bool again = true; again && !done();
         again = terminator.time_limit().has_value(), work += work / 2) {
        cooling.reheat(work, temperature * (bound - best.served) / (1 + count(best.rounds)));
        for (Filling current = best; !cooling.cold() && !done();) {
            Filling next = current;
            next.move(random);
            if (next.served >= current.served - cooling.allowance(random))
                offer(current = std::move(next));
        }
    }
    if (bound <= best.served * (1.0 + options.gap)) result.stop_reason = StopReason::gap;
    result.pieces = task.pieces_of(trimmed(std::move(best.rounds), demands), terminator);
    return result;
}

}  // namespace mec::preemptive
