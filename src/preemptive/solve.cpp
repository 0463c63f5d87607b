#include "preemptive/solve.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "coloring/classic/greedy.h"
#include "engine/portfolio/portfolio.h"
#include "model/shape.h"
#include "preemptive/exact/shortest.h"
#include "preemptive/model/pieces.h"
#include "preemptive/search/deal.h"
#include "preemptive/search/fit_lengths.h"
#include "preemptive/search/squeezer.h"
#include "preemptive/search/table.h"
#include "preemptive/search/window_bound.h"
#include "preemptive/unsplit.h"

namespace mec::preemptive {
namespace {

/// Without a time limit. A small problem has less, by its edges.
constexpr Work base_work = 600'000'000;
constexpr Work work_per_edge = 2'000;
constexpr Work small_work_per_edge = 4'000'000;
constexpr Work least_batch = 100'000;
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

/// The same edges in the same order, with their weights rounded up to steps.
Instance in_steps(const Instance& instance, const Demands& demands, const Clock& clock,
                  Terminator& terminator) {
    std::vector<double> weights;
    weights.reserve(demands.need.size());
    for (const Time need : demands.need) weights.push_back(clock.time(need));
    return {demands.vertex_count, demands.ends, std::move(weights), instance.setup(), terminator};
}

class Solver {
public:
    Solver(const Instance& instance, const PreemptiveOptions& options, Terminator& terminator)
        : instance_(instance),
          options_(options),
          terminator_(terminator),
          bipartite_(shape_of(instance, terminator).bipartite),
          clock_(clock_for(instance, options, bipartite_)),
          demands_(demands_of(instance, options, clock_)),
          fabric_{clock_.real_ticks(options.setup), options.switches},
          work_(std::min(small_work_per_edge * demands_.edge_count(),
                         base_work + work_per_edge * demands_.edge_count())),
          window_(demands_, terminator),
          unsplit_(whole_rounds(demands_, color_greedily(instance, terminator))) {
        if (options.start) start_ = schedule_of(*options.start, demands_, instance, clock_);
    }

    Solution solve() {
        Board single(task_on(1), unsplit_, terminator_);
        find_rounds(single);
        if (fabric_.switches == 1) return finish(single);
        Board board(task_on(fabric_.switches), deal(single.schedule(), fabric_, terminator_),
                    terminator_);
        unsplit_ = deal_whole(std::move(unsplit_), fabric_);
        board.offer(unsplit_);
        const auto has_switch = [this](const Round& r) { return r.on_switch < fabric_.switches; };
        if (start_ && std::all_of(start_->begin(), start_->end(), has_switch)) board.offer(*start_);
        Portfolio<Board> portfolio = portfolio_for(board);
        search(portfolio, 1.0);
        record(portfolio);
        return finish(board);
    }

private:
    [[nodiscard]] Work side_work() const {
        return static_cast<Work>(side_share * static_cast<double>(work_));
    }

    Task task_on(int switches) {
        const Fabric fabric{fabric_.setup, switches};
        const double cost =
            window_.least_cost(fabric, shortest_, clock_.stepped(), side_work(), terminator_);
        if (switches == fabric_.switches) terminator_.progress().lower_bound = clock_.time(cost);
        // In a double, the largest load may have been rounded.
        const bool by_load = shortest_ <= real(window_.largest_load());
        const Time length =
            by_load ? window_.largest_load() : static_cast<Time>(std::ceil(shortest_));
        return {demands_, clock_, fabric, {cost, length, window_.fewest_rounds()}, options_.gap};
    }

    void find_rounds(Board& board) {
        if (start_) board.offer(on_one_switch(*start_));
        if (terminator_.poll()) return;
        std::optional<Instance> stepped;
        if (options_.step) stepped = in_steps(instance_, demands_, clock_, terminator_);
        const Instance& to_color = stepped ? *stepped : instance_;
        const double unsplit_bound = adopt(color_briefly(to_color, terminator_), board);
        if (!board.done()) offer_shortest(board);
        Portfolio<Board> portfolio = portfolio_for(board);
        search(portfolio, first_stage);
        if (!board.done() && clock_.time(board.cost()) > unsplit_bound) {
            adopt(color_fully(to_color, terminator_), board);
        }
        search(portfolio, fabric_.switches == 1 ? 1.0 : before_dealing);
        record(portfolio);
        if (fabric_.setup == 0.0 && (board.within_gap() || clock_.stepped())) drop_rounds(board);
    }

    /// Returns its bound.
    double adopt(const Unsplit& found, Board& board) {
        Schedule schedule = whole_rounds(demands_, found.coloring);
        const Fabric& fabric = board.task().fabric;
        if (is_countable(schedule) && cost_of(schedule, fabric) <= cost_of(unsplit_, fabric)) {
            unsplit_ = std::move(schedule);
        }
        board.offer(unsplit_);
        return found.lower_bound;
    }

    /// With a setup it is only a start and a bound, and so has little work. Without one, a schedule
    /// that is too large is approached instead: each halving of the margin takes more rounds.
    void offer_shortest(Board& board) {
        const bool is_free = fabric_.setup == 0.0;
        Work pieces = base_pieces + pieces_per_edge * demands_.edge_count();
        if (const std::optional<double> limit = terminator_.time_limit()) {
            const double affordable = 2.0 * demands_.edge_count() + pieces_per_second * *limit;
            pieces = static_cast<Work>(std::min(real(pieces), affordable));
        }
        offer_peeled(board, 0.0, pieces, is_free ? 4 * work_ : side_work());
        for (double margin = 0.25; is_free && margin > 1e-6 && !board.done(); margin /= 2) {
            const double enough = shortest_ * (1.0 + margin);
            if (enough < board.cost()) offer_peeled(board, enough, pieces / 2, 2 * side_work());
            if (board.cost() > std::max(enough, shortest_) * (1.0 + margin / 4)) return;
        }
    }

    void offer_peeled(Board& board, double enough, Work most_pieces, Work most_work) {
        Terminator own(terminator_, terminator_.seed(),
                       [&] { return terminator_.poll() || own.work() > most_work; });
        Shortest shortest =
            shortest_schedule(demands_, static_cast<Time>(enough), most_pieces, own);
        if (is_countable(shortest.schedule)) trim(shortest.schedule, demands_);
        board.offer(std::move(shortest.schedule));
        shortest_ = std::max(shortest_, shortest.bound);
        if (!bipartite_) board.set_floor(task_on(1).floor);
    }

    /// Rounds cost nothing here, and yet nobody wants more than it takes.
    void drop_rounds(Board& board) {
        if (!Squeezer::can_hold(demands_, count(board.schedule()))) return;
        const Floor floor{board.cost(), length_of(board.schedule()), window_.fewest_rounds()};
        Squeezer squeezer(demands_, board.task().fabric, floor, terminator_);
        squeezer.start_from(board.schedule());
        squeezer.advance(2 * side_work());
        board.offer(squeezer.schedule());
    }

    Portfolio<Board> portfolio_for(Board& board) {
        return {board, technique_table(), least_batch + 100 * Work{demands_.edge_count()},
                terminator_};
    }

    /// Until this share of the work is done, or of the time has passed.
    void search(Portfolio<Board>& portfolio, double share) {
        // No technique gains on `offer_shortest` where any length is allowed and rounds are free.
        if (fabric_.setup == 0.0 && !clock_.stepped()) return;
        const std::optional<double> limit = terminator_.time_limit();
        const auto until = static_cast<Work>(share * static_cast<double>(work_)) - spent_;
        portfolio.run(
            [&] {
                if (limit) return terminator_.seconds() < share * *limit ? endless : Work{0};
                const auto done = static_cast<double>(spent_ + portfolio.spent());
                terminator_.progress().fraction = std::min(1.0, done / static_cast<double>(work_));
                return until;
            },
            work_ - spent_ - until);
    }

    void record(const Portfolio<Board>& portfolio) {
        spent_ += portfolio.spent();
        for (const TechniqueStatistics& more : portfolio.statistics()) {
            const auto same = [&](const TechniqueStatistics& t) { return t.name == more.name; };
            const auto sums = std::find_if(techniques_.begin(), techniques_.end(), same);
            if (sums == techniques_.end()) {
                techniques_.push_back(more);
            } else {
                *sums = {more.name, sums->work + more.work, sums->seconds + more.seconds,
                         sums->colorings + more.colorings, 0};
            }
        }
    }

    /// The program's lengths are simple fractions, where those of the search are any ticks.
    Solution finish(Board& board) {
        Schedule best = board.schedule();
        if (!terminator_.stopped() && Squeezer::can_hold(demands_, count(best))) {
            Schedule fitted = fit_lengths(best, board.task(), side_work(), terminator_);
            const double margin = 1.0 + clock_.tolerance() / 100;
            if (cost_of(fitted, fabric_) <= board.cost() * margin) best = std::move(fitted);
            board.offer(best);
        }
        Solution solution{{},
                          clock_.time(board.task().floor.cost),
                          board.optimal(),
                          board.within_gap(),
                          techniques_};
        const auto add = [&](Schedule schedule) {
            solution.schedules.push_back(
                pieces_of(std::move(schedule), demands_, instance_, clock_, terminator_));
        };
        add(unsplit_);
        if (board.cost() < cost_of(unsplit_, fabric_) || best.size() < unsplit_.size())
            add(std::move(best));
        return solution;
    }

    const Instance& instance_;
    const PreemptiveOptions& options_;
    Terminator& terminator_;
    bool bipartite_;
    Clock clock_;
    Demands demands_;
    Fabric fabric_;
    Work work_;
    WindowBound window_;
    Schedule unsplit_;
    std::optional<Schedule> start_;
    /// No schedule is shorter.
    double shortest_ = 0.0;
    /// By the portfolios that have ended.
    Work spent_ = 0;
    std::vector<TechniqueStatistics> techniques_;
};

}  // namespace

Solution solve(const Instance& instance, const PreemptiveOptions& options, Terminator& terminator) {
    return Solver(instance, options, terminator).solve();
}

}  // namespace mec::preemptive
