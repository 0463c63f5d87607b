// The split schedule that serves most within a window.
//
// If everything may fit, it is scheduled as without a window. Otherwise rounds are built greedily,
// and peeled from what the bound's program serves. The best of those starts is annealed.
//
// With the other rounds fixed, a round's best matching is the heaviest one on what they leave, and
// the best way for two rounds to share their time is found by selection. A move takes a few rounds
// out, cuts their time anew into one round more or fewer or as many, and repeats those two steps.
#include <algorithm>
#include <cmath>
#include <limits>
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
    Filling(const Task& task, const std::vector<double>& wanted, double window, Schedule first,
            Terminator& terminator)
        : task(&task), wanted(&wanted), terminator(&terminator), covered(wanted.size()) {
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

    void rematch(Round& round) {
        cover(round, -1);
        const auto gain = [&](EdgeId e) { return std::min(left(e), real(round.length)); };
        std::vector<float> gains(covered.size());
        for (EdgeId e = 0; e < count(gains); ++e) gains[e] = static_cast<float>(gain(e));
        const float bid = least_bid * *std::max_element(gains.begin(), gains.end());
        std::vector<EdgeId> matching = heavy_matching(task->demands, gains, bid, *terminator);
        double more = 0.0;
        for (const EdgeId e : matching) more += gain(e);
        for (const EdgeId e : round.edges) more -= gain(e);
        if (more >= 0.0) round.edges = std::move(matching);
        cover(round, 1);
    }

    /// Adds a round that serves much for its time, as Eclipse does (Bojja Venkatakrishnan, Alizadeh
    /// and Viswanath 2016), whether or not it fits. Its matching and its length are chosen in turn.
    /// Returns the time that it takes, which is infinite once nothing is left to serve.
    double grow() {
        Round best{rounds.empty() ? task->demands.need.front() : rounds.back().length, {}};
        double best_rate = 0.0;
        for (const double factor : {1.0, 1.0, 0.75, 1.25}) {
            Round round{1 + static_cast<Time>(factor * real(best.length - 1)), {}};
            rematch(round);
            cover(round, -1);
            std::vector<EdgeId>& edges = round.edges;
            std::sort(edges.begin(), edges.end(),
                      [this](int a, int b) { return left(a) < left(b); });
            const double before = best_rate;
            double finished = 0.0;
            for (int i = 0; i < count(edges); finished += left(edges[i++])) {
                const double length = left(edges[i]);
                const double rate =
                    (finished + length * (count(edges) - i)) / (length + task->fabric.setup);
                if (rate <= best_rate) continue;
                best_rate = rate;
                best.length = static_cast<Time>(std::ceil(length));
            }
            if (best_rate > before) best.edges = std::move(edges);
        }
        if (best.edges.empty()) return std::numeric_limits<double>::infinity();
        cover(rounds.emplace_back(best), 1);
        return real(best.length) + task->fabric.setup;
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
            rematch(rounds.emplace_back(Round{length, {}, on_switch}));
        }
        for (const bool again : {count(rounds) > first_here + 1, false}) {
            for (int i = first_new; i < count(rounds); ++i) {
                for (int j = std::max(first_here, first_new - 6); j < i; ++j)
                    share_time(rounds[i], rounds[j]);
            }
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
    const double bound = most_served(task, window, wanted, plan, for_bound);
    result.upper_bound = terminator.progress().lower_bound = clock.time(bound);

    Schedule first_fit = whole_rounds(demands, color_greedily(instance, terminator));
    Filling best(task, wanted, window, first_fit, terminator);
    const auto offer = [&](const Filling& other) {
        if (other.served > best.served) best = other;
        terminator.progress().cost = clock.time(best.served);
    };
    const auto done = [&] {
        return bound <= best.served * (1.0 + std::max(options.gap, 1e-13)) || terminator.poll();
    };
    const Effort effort{most_pieces, terminator.work() + 3 * search_work};
    const auto may_start = [&] { return !done() && terminator.work() < effort.end; };
    const auto start_from = [&](Schedule rounds) {
        Filling filling(task, wanted, window, std::move(rounds), terminator);
        for (Round& round : filling.rounds) {
            if (fabric.setup > 0.0 && may_start()) filling.rematch(round);
        }
        offer(filling.add_up());
    };
    // A round that ends with its middle edge wastes less.
    for (Round& round : first_fit) round.length = demands.need[round.edges[round.edges.size() / 2]];
    offer({task, wanted, window, std::move(first_fit), terminator});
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
    if (fabric.setup > 0.0 && may_start()) {
        Filling greedy(task, wanted, window, {}, terminator);
        for (double time = 0.0; time < window * fabric.switches && may_start();)
            time += greedy.grow();
        start_from(may_start() ? greedy.rounds : completed(greedy.rounds, demands, terminator));
    }
    for (const double scale : {1.0, 0.5, 2.0}) {
        if (fabric.setup == 0.0 || !may_start()) break;
        Schedule rounds =
            peel(plan, 0, {scale * fabric.setup, scale / 2, scale / 4}, effort, terminator).rounds;
        longest_first(rounds);
        start_from(rounds);
        // With only their lengths, the rounds take the heaviest matchings in turn.
        for (Round& round : rounds) round.edges.clear();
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
