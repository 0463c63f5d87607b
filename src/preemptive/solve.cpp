// The rounds are found for one switch: by the exact method if they cost nothing, and else by a
// portfolio that goes on from the best of several starts. For several switches they are then dealt
// out, and the portfolio goes on there.
//
// A split schedule must cost no more than the coloring that max_edge_coloring() returns, which
// takes as long to find. So a brief search for one comes first. A schedule that is at that search's
// bound, as most soon are, has beaten every coloring. Only the others need the whole search.
#include "preemptive/solve.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "base/sum.h"
#include "coloring/classic/greedy.h"
#include "coloring/search/search.h"
#include "coloring/search/starts/starts.h"
#include "coloring/search/techniques.h"
#include "preemptive/exact/peel.h"
#include "preemptive/model/backlog.h"
#include "preemptive/search/search.h"

namespace mec::preemptive {
namespace {

/// Without a time limit. A small problem has less, by its edges.
constexpr Work base_work = 600'000'000;
constexpr Work work_per_edge = 2'000;
constexpr Work small_work_per_edge = 4'000'000;
constexpr Work least_batch = 100'000;
constexpr Work brief_work = 60'000'000;
/// The shares of the work, or of the time, at which the stages end.
constexpr double first_stage = 0.4;
constexpr double before_dealing = 0.75;
/// For each of the steps around the search.
constexpr double side_share = 0.15;
/// The shortest schedule may have so many pieces. An odd ring of n edges would need n^2 / 2.
constexpr Work base_pieces = 2'000'000;
constexpr Work pieces_per_edge = 50;
/// Under a time limit, no more than can be checked and returned in about half of it.
constexpr double pieces_per_second = 3e6;
/// Where first fit is within this multiple of the floor, a coloring gains sooner than a peeling.
constexpr double near_floor = 1.06;
/// A round of a start grows by at most this share.
constexpr double most_stretch = 0.125;

/// A schedule from rounds that were made for other demands. The rounds of an edge that lacks little
/// grow until they serve it. What the other edges lack gets new rounds.
Schedule adapted(Schedule rounds, const Demands& demands, Terminator& terminator) {
    if (std::isinf(cost_of(rounds, {0.0, switch_limit}))) return {};
    const std::vector<Time> left = left_after(demands, rounds);
    for (Round& round : rounds) {
        double most = 0.0;
        for (const EdgeId e : round.edges) {
            const double lack = real(left[e]) / real(demands.need[e] - left[e]);
            if (lack <= most_stretch) most = std::max(most, lack);
        }
        round.length += static_cast<Time>(std::ceil(most * real(round.length) * (1.0 + 1e-15)));
    }
    return trimmed(completed(std::move(rounds), demands, terminator), demands);
}

class Solver {
public:
    Solver(Task task, Terminator& terminator)
        : task_(std::move(task)),
          terminator_(terminator),
          work_(std::min(small_work_per_edge * demands_.edge_count(),
                         base_work + work_per_edge * demands_.edge_count())),
          unsplit_(whole_rounds(demands_, color_greedily(task_.instance, terminator))),
          board_{[this](const Schedule& schedule) { return cost_of(schedule, task_.fabric); },
                 [this](double cost) { terminator_.progress().cost = task_.clock.time(cost); },
                 unsplit_},
          portfolio_(board_, techniques(), least_batch + 100 * Work{demands_.edge_count()},
                     terminator) {
        board_.enough = (1.0 + options_.gap) * (1.0 + task_.clock.tolerance());
        board_.report(board_.cost);
    }

    PreemptiveResult solve() {
        task_.fabric.switches = 1;
        raise_floor(0);
        // Under a short time limit, what comes first matters.
        if (!task_.shape.bipartite || board_.cost < near_floor * floor_.cost) color(true);
        // The first run of the peeler makes one schedule, which is the quickest good start.
        if (task_.fabric.setup == 0.0) {
            offer_shortest();
        } else if (!done()) {
            board_.merge(make_peeler(task_, terminator_)->run(board_, {1}));
        }
        Schedule start;
        if (options_.start)
            start = adapted(task_.schedule_of(*options_.start), demands_, terminator_);
        board_.merge(deal_whole(start, task_.fabric));
        if (!out_of_time()) find_rounds();
        if (options_.switches == 1) return finish();

        task_.fabric.switches = options_.switches;
        board_.merge(deal(board_.best, task_.fabric, terminator_));
        unsplit_ = deal_whole(std::move(unsplit_), task_.fabric);
        board_.merge(unsplit_);
        board_.merge(std::move(start));
        raise_floor(side_work());
        if (!done()) search(1.0);
        return finish();
    }

private:
    /// The two squeezers differ in their random streams, and keep two threads busy.
    std::vector<TechniqueRow<Board>> techniques() {
        const auto on_one = [this](const Board&, Work) { return task_.fabric.switches == 1; };
        const auto fits = [this](const Board& board, Work) {
            return can_squeeze(task_, board.best);
        };
        const auto squeeze = [this](const Board&, Terminator& own) {
            return make_squeezer(task_, floor_, own);
        };
        const auto peel = [this](const Board&, Terminator& own) { return make_peeler(task_, own); };
        return {{"peeling", 0.3, RunsOn::any_thread, on_one, peel},
                {"squeeze_a", 1.0, RunsOn::any_thread, fits, squeeze},
                {"squeeze_b", 1.0, RunsOn::any_thread, fits, squeeze}};
    }

    [[nodiscard]] Work side_work() const { return static_cast<Work>(side_share * real(work_)); }
    bool out_of_time() {
        return terminator_.poll() || !Backlog::is_affordable(demands_, terminator_);
    }
    bool done() { return board_.standing().done || out_of_time(); }

    void raise_floor(Work budget) {
        floor_ = floor_of(task_, shortest_, budget, terminator_);
        board_.bound = floor_.cost;
        if (task_.fabric.switches < options_.switches) return;
        terminator_.progress().lower_bound = task_.clock.time(floor_.cost);
    }

    void find_rounds() {
        const double setup = task_.fabric.setup;
        raise_floor(side_work());
        if (!unsplit_bound_) color(true);
        if (setup > 0.0) offer_shortest();
        search(first_stage);
        if (!done() && task_.clock.time(board_.cost) > unsplit_bound_) color(false);
        search(options_.switches == 1 ? 1.0 : before_dealing);
        if (setup > 0.0 || terminator_.stopped() || !can_squeeze(task_, board_.best)) return;
        if (!board_.standing().done && !task_.clock.stepped()) return;
        // Rounds cost nothing here, and yet nobody wants more than it takes.
        const Floor here{board_.cost, length_of(board_.best), floor_.rounds};
        board_.merge(make_squeezer(task_, here, terminator_)->run(board_, {2 * side_work()}));
    }

    /// Searches for a schedule that cuts no edge.
    void color(bool briefly) {
        if (out_of_time()) return;
        Options options;
        options.control = terminator_.share(briefly ? 0.2 : 0.5);
        Terminator own(options.control);
        std::optional<Instance> stepped;
        if (options_.step) {
            std::vector<double> weights;
            for (const Time need : demands_.need) weights.push_back(task_.clock.time(need));
            stepped.emplace(demands_.vertex_count, demands_.ends, weights, options_.setup, own);
        }
        const Instance& instance = stepped ? *stepped : task_.instance;
        if (!briefly) return adopt(run_search(instance, options, own).coloring);
        const Levels levels(instance, own);
        Goal goal;
        goal.quiet = true;
        Incumbent incumbent(instance, levels, goal, own);
        const Shape shape = stepped ? shape_of(instance, own) : task_.shape;
        offer_starts(incumbent, shape, own);
        run_portfolio(incumbent, shape, brief_work, own);
        adopt(incumbent.coloring());
        unsplit_bound_ = incumbent.lower_bound();
    }

    void adopt(const Coloring& coloring) {
        Schedule schedule = whole_rounds(demands_, coloring);
        if (board_.price(schedule) <= board_.price(unsplit_)) unsplit_ = std::move(schedule);
        board_.merge(unsplit_);
    }

    /// With a setup it is only a start and a bound, and so has little work. Without one, a schedule
    /// that is too large is approached instead: each halving of the margin takes more rounds.
    void offer_shortest() {
        const bool is_free = task_.fabric.setup == 0.0;
        Work pieces = base_pieces + pieces_per_edge * demands_.edge_count();
        if (const std::optional<double> limit = terminator_.time_limit()) {
            const double affordable = 2.0 * demands_.edge_count() + pieces_per_second * *limit;
            pieces = static_cast<Work>(std::min(real(pieces), affordable));
        }
        if (!done()) offer_peeled(0.0, pieces, is_free ? 4 * work_ : side_work());
        for (double margin = 0.25; is_free && margin > 1e-6 && !done(); margin /= 2) {
            const double enough = shortest_ * (1.0 + margin);
            if (enough < board_.cost) offer_peeled(enough, pieces / 2, 2 * side_work());
            if (board_.cost > enough * (1.0 + margin / 4)) return;
        }
    }

    void offer_peeled(double enough, Work most_pieces, Work most_work) {
        const Effort effort{most_pieces, terminator_.work() + most_work};
        Shortest found =
            shortest_schedule(demands_, static_cast<Time>(enough), effort, terminator_);
        if (!std::isinf(board_.price(found.schedule))) {
            board_.merge(trimmed(std::move(found.schedule), demands_));
        }
        shortest_ = std::max(shortest_, found.bound);
        if (!task_.shape.bipartite) raise_floor(side_work());
    }

    /// Until this share of the work is done, or of the time has passed.
    void search(double share) {
        // No technique gains on `offer_shortest` where any length is allowed and rounds are free.
        if (task_.fabric.setup == 0.0 && !task_.clock.stepped()) return;
        const std::optional<double> limit = terminator_.time_limit();
        const auto until = static_cast<Work>(share * real(work_));
        portfolio_.run(
            [&] {
                if (limit) return terminator_.seconds() < share * *limit ? endless : Work{0};
                terminator_.progress().fraction =
                    std::min(1.0, real(portfolio_.spent()) / real(work_));
                return until;
            },
            work_ - until);
    }

    PreemptiveResult finish() {
        const Clock& clock = task_.clock;
        const double margin = 1.0 + clock.tolerance() / 100;
        Schedule best = board_.best;
        // The program's lengths are simple fractions, where those of the search are any ticks.
        if (!out_of_time() && can_squeeze(task_, best)) {
            Schedule fitted = fit_lengths(best, task_, side_work(), terminator_);
            if (board_.price(fitted) <= board_.cost * margin) best = std::move(fitted);
            board_.merge(best);
        }
        PreemptiveResult result;
        result.lower_bound = clock.time(floor_.cost);
        result.optimal = board_.cost <= floor_.cost * (1.0 + clock.tolerance());
        if (out_of_time())
            result.stop_reason = terminator_.reason().value_or(StopReason::time_limit);
        if (board_.standing().done) result.stop_reason = StopReason::gap;
        result.techniques = portfolio_.statistics();
        std::vector<Sum> ends(options_.switches);
        for (const Round& round : unsplit_) {
            ends[round.on_switch].add(clock.time(round.length));
            ends[round.on_switch].add(options_.setup);
            result.unsplit_cost = std::max(result.unsplit_cost, ends[round.on_switch].value());
        }
        const bool cuts = std::pair(board_.cost * margin, best.size()) <
                          std::pair(board_.price(unsplit_), unsplit_.size());
        result.pieces = task_.pieces_of(std::move(cuts ? best : unsplit_), terminator_);
        return result;
    }

    Task task_;
    const PreemptiveOptions& options_ = task_.options;
    const Demands& demands_ = task_.demands;
    Terminator& terminator_;
    Work work_;
    Schedule unsplit_;
    /// No coloring costs less, once the brief search has run.
    std::optional<double> unsplit_bound_;
    /// No schedule is shorter.
    double shortest_ = 0.0;
    Floor floor_;
    Board board_;
    Portfolio<Board> portfolio_;
};

}  // namespace

PreemptiveResult solve(Task task, Terminator& terminator) {
    return Solver(std::move(task), terminator).solve();
}

}  // namespace mec::preemptive
