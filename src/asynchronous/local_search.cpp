#include "asynchronous/local_search.h"

#include <cmath>
#include <numeric>

#include "asynchronous/dispatcher.h"
#include "asynchronous/packer.h"
#include "engine/annealing.h"

namespace mec::asynchronous {
namespace {

/// The first temperatures, in mean lengths of an edge.
constexpr double list_heat = 0.03;
constexpr double dispatch_heat = 0.02;
/// The first cooling takes so much work for each edge, and each further one half as much again.
constexpr Work cooling_per_edge = 10'000;
/// A move that is too long by more than so many first temperatures is not worth justifying.
constexpr double hopeless = 20.0;

class PlanAnnealing : public Technique<Board> {
public:
    /// The first temperature is `heat` times the mean length.
    PlanAnnealing(const Board& board, double heat, Terminator& terminator)
        : shop_(board.shop),
          terminator_(terminator),
          random_(terminator.seed()),
          packer_(shop_, terminator),
          cooling_(terminator),
          temperature_(heat * std::accumulate(shop_.length.begin(), shop_.length.end(), 0.0) /
                       shop_.size()) {}

    Board::Findings run(const Board& board, Budget budget) override {
        Board::Findings findings;
        const Work end = terminator_.work() + budget.now;
        while (terminator_.work() < end && !terminator_.stopped() &&
               !board.standing(findings).done) {
            if (cooling_.cold()) {
                cooling_.reheat(
                    std::max(cooling_per_edge * shop_.size(), cooling_.length() * 3 / 2),
                    temperature_);
                plan_ = findings.plan.value_or(board.best);
            }
            const double limit = static_cast<double>(plan_.makespan) + cooling_.allowance(random_);
            const Plan moved = move();
            if (static_cast<double>(moved.makespan) > limit + hopeless * temperature_) continue;
            Plan next = packer_.justify(moved);
            if (next.makespan < board.makespan(findings)) findings.plan = next;
            if (static_cast<double>(next.makespan) > limit) continue;
            plan_ = std::move(next);
            critical_.clear();
            for (EdgeId e = 0; e < shop_.size(); ++e) {
                if (moved.begin[e] + shop_.length[e] + plan_.begin[e] >= plan_.makespan)
                    critical_.push_back(e);
            }
        }
        return findings;
    }

protected:
    /// A neighbor of `plan_`.
    virtual Plan move() = 0;

    const Shop& shop_;
    Terminator& terminator_;
    Random random_;
    Packer packer_;
    Plan plan_;
    /// The edges that had no room to move when the plan was justified.
    std::vector<EdgeId> critical_;

private:
    Cooling cooling_;
    double temperature_;
};

class ListAnnealing : public PlanAnnealing {
public:
    ListAnnealing(const Board& board, Terminator& terminator)
        : PlanAnnealing(board, list_heat, terminator) {}

private:
    Plan move() override {
        std::vector<Time> keys = plan_.begin;
        do {
            const bool any = critical_.empty() || random_.one_in(3);
            const EdgeId e =
                any ? random_.below(shop_.size()) : critical_[random_.below(count(critical_))];
            move_in_list(shop_, e, keys, random_);
        } while (random_.one_in(3));
        return packer_.pack_by(keys, plan_.direction);
    }
};

class Redispatching : public PlanAnnealing {
public:
    Redispatching(const Board& board, Terminator& terminator)
        : PlanAnnealing(board, dispatch_heat, terminator),
          dispatcher_(shop_, terminator),
          list_(shop_.size()) {
        std::iota(list_.begin(), list_.end(), 0);
    }

private:
    Plan move() override {
        const auto makespan = static_cast<double>(plan_.makespan);
        // The part that is dispatched again is mostly short.
        const double share = std::pow(random_.uniform(), 2);
        const double noise = 0.5 * random_.uniform() * share * makespan;
        const std::vector<Time>& tail = shop_.head[opposite(plan_.direction)];
        const auto cut = static_cast<Time>((1.0 - share) * makespan);
        return dispatcher_.dispatch(plan_, cut, list_, [&](EdgeId e, double work_left) {
            return std::max(work_left, static_cast<double>(tail[e] + shop_.length[e])) +
                   noise * random_.uniform();
        });
    }

    Dispatcher dispatcher_;
    std::vector<EdgeId> list_;
};

}  // namespace

void move_in_list(const Shop& shop, EdgeId e, std::vector<Time>& keys, Random& random) {
    const Uses uses = shop.instance.resources(e);
    if (uses.size() == 0) return;
    const Span<EdgeId> users = shop.instance.users(uses.begin()[random.below(uses.size())]);
    // The nearest of a few.
    EdgeId other = e;
    for (int draws = random.between(1, 4); draws > 0; --draws) {
        const EdgeId f = users[random.below(count(users))];
        const bool is_nearer = std::abs(keys[f] - keys[e]) < std::abs(keys[other] - keys[e]);
        if (f != e && (other == e || is_nearer)) other = f;
    }
    keys[e] = keys[other] + (keys[other] > keys[e] ? 1 : -1);
}

std::unique_ptr<Technique<Board>> make_list_annealing(const Board& board, Terminator& terminator) {
    return std::make_unique<ListAnnealing>(board, terminator);
}

std::unique_ptr<Technique<Board>> make_redispatching(const Board& board, Terminator& terminator) {
    return std::make_unique<Redispatching>(board, terminator);
}

}  // namespace mec::asynchronous
