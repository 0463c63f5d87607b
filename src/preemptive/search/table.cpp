#include "preemptive/search/table.h"

#include <limits>
#include <optional>
#include <utility>

#include "preemptive/search/greedy_rounds.h"
#include "preemptive/search/squeezer.h"

namespace mec::preemptive {
namespace {

/// The work after which a first build counts as long.
constexpr Work least_look = 20'000'000;
constexpr Work look_per_edge = 500;
/// Past so many edges the first build tries one length for a round, and makes fewer rounds by
/// overrating the setup.
constexpr int many_edges = 40'000;
constexpr double hurried_setup = 3.0;
/// It then takes about this much work, and seldom comes closer to the bound than this share.
constexpr Work build_work_per_edge = 2'800;
constexpr double wide_gap = 0.08;

/// Builds one schedule after another, each to a taste near that of its best so far. The work may
/// end within a long first build, so now and then that is completed with the other edges whole.
class Building final : public Technique<Board> {
public:
    Building(const Board& board, Terminator& terminator)
        : terminator_(terminator),
          random_(terminator.seed()),
          next_look_(least_look + look_per_edge * board.task().demands.edge_count()) {
        const bool hurries = board.task().demands.edge_count() > many_edges;
        taste_.setup = board.task().fabric.setup * (hurries ? hurried_setup : 1.0);
        if (hurries) taste_.lengths = 1;
        best_taste_ = taste_;
    }

    Board::Findings run(const Board& board, Budget budget) override {
        const Work end = terminator_.work() + budget.now;
        Board::Findings found;
        while (terminator_.work() < end && !terminator_.stopped()) {
            if (!rounds_) rounds_.emplace(board.task().demands, taste_, terminator_);
            rounds_->add_round();
            if (!rounds_->done() && terminator_.work() < next_look_) continue;
            Schedule schedule = rounds_->schedule();
            if (is_countable(schedule)) trim(schedule, board.task().demands);
            terminator_.spend(6 * piece_count(schedule));
            Board::Findings built = board.priced(std::move(schedule));
            if (built.schedule && built.cost < best_cost_) {
                best_cost_ = built.cost;
                best_taste_ = taste_;
                found = std::move(built);
            }
            next_look_ = rounds_->done() ? endless : 2 * terminator_.work();
            if (!rounds_->done()) continue;
            rounds_.reset();
            taste_ = {best_taste_.setup * factor(), best_taste_.focus * factor() * factor(),
                      random_.between(3, 8)};
        }
        return found;
    }

private:
    double factor() { return (1.0 + random_.uniform()) / (1.0 + random_.uniform()); }

    Terminator& terminator_;
    Random random_;
    /// The work at which it next completes its first schedule early.
    Work next_look_;
    GreedyRounds::Taste taste_;
    GreedyRounds::Taste best_taste_;
    double best_cost_ = std::numeric_limits<double>::infinity();
    std::optional<GreedyRounds> rounds_;
};

/// Squeezes the best schedule, and goes on from another technique's whenever that is better.
class Squeezing final : public Technique<Board> {
public:
    Squeezing(const Board& board, Terminator& terminator)
        : squeezer_(board.task().demands, board.task().fabric, board.task().floor, terminator) {
        squeezer_.start_from(board.schedule());
    }

    static bool can_hold(const Board& board) {
        return Squeezer::can_hold(board.task().demands, count(board.schedule()));
    }

    Board::Findings run(const Board& board, Budget budget) override {
        if (board.cost() < squeezer_.cost() && can_hold(board)) {
            squeezer_.start_from(board.schedule());
        }
        squeezer_.advance(budget.now);
        return squeezer_.cost() < board.cost() ? board.priced(squeezer_.schedule())
                                               : Board::Findings{};
    }

private:
    Squeezer squeezer_;
};

template <class T>
std::unique_ptr<Technique<Board>> make(const Board& board, Terminator& terminator) {
    return std::make_unique<T>(board, terminator);
}

bool has_one_switch(const Board& board, Work /*spent*/) {
    return board.task().fabric.switches == 1;
}

/// Squeezing a large schedule gains slowly. So far from the bound, it waits for the first build.
bool fits(const Board& board, Work spent) {
    const int edges = board.task().demands.edge_count();
    const bool waits = edges > many_edges && has_one_switch(board, spent) &&
                       spent < build_work_per_edge * edges &&
                       board.standing().gap > wide_gap * board.cost();
    return !waits && Squeezing::can_hold(board);
}

}  // namespace

// The two squeezers differ in their random streams, and keep two threads busy.
std::vector<TechniqueRow<Board>> technique_table() {
    return {
        {"greedy_rounds", 0.5, RunsOn::any_thread, has_one_switch, make<Building>},
        {"squeeze_a", 1.0, RunsOn::any_thread, fits, make<Squeezing>},
        {"squeeze_b", 1.0, RunsOn::any_thread, fits, make<Squeezing>},
    };
}

}  // namespace mec::preemptive
