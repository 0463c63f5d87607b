#include "asynchronous/list_annealing.h"

#include <cmath>
#include <numeric>

#include "asynchronous/dispatcher.h"
#include "asynchronous/packer.h"
#include "engine/annealing.h"

namespace mec::asynchronous {
namespace {

/// In mean lengths of an edge: the first temperature, and the excess that justifying may still
/// undo.
constexpr double first_heat = 0.03;
constexpr double hopeless = 0.6;
/// The first cooling takes so much work for each edge, and each further one half as much again.
constexpr Work cooling_per_edge = 10'000;
constexpr Work completion_work = 200'000'000;
/// Before completion is annealed, it tries so many dispatches.
constexpr int dispatches = 8;

/// Keys for a list near that of the plan. Two in three of the edges that move are `critical` ones.
std::vector<Time> moved_keys(const Shop& shop, const Plan& plan,
                             const std::vector<EdgeId>& critical, Random& random) {
    std::vector<Time> keys = plan.begin;
    do {
        const bool any = critical.empty() || random.one_in(3);
        const EdgeId e = any ? random.below(shop.size()) : critical[random.below(count(critical))];
        const Uses uses = shop.instance.resources(e);
        if (uses.size() == 0) continue;
        const Span<EdgeId> users = shop.instance.users(uses.begin()[random.below(uses.size())]);
        // It passes the nearest of a few.
        Time way = 0;
        for (int draws = random.between(1, 4); draws > 0; --draws) {
            const Time other = keys[users[random.below(count(users))]] - keys[e];
            if (way == 0 || (other != 0 && std::abs(other) < std::abs(way))) way = other;
        }
        keys[e] += way + (way > 0 ? 1 : -1);
    } while (random.one_in(3));
    return keys;
}

class ListAnnealing : public Technique<Board> {
public:
    ListAnnealing(const Board& board, Terminator& terminator)
        : shop_(board.shop), terminator_(terminator) {}

    Board::Findings run(const Board& board, Budget budget) override {
        Board::Findings findings;
        const Work end = terminator_.work() + budget.now;
        while (terminator_.work() < end && !terminator_.stopped() &&
               !board.standing(findings).done) {
            if (cooling_.cold()) {
                const Work work =
                    std::max(cooling_per_edge * shop_.size(), cooling_.length() * 3 / 2);
                cooling_.reheat(work, first_heat * mean_length_);
                plan_ = findings.plan.value_or(board.best);
            }
            const double limit = static_cast<double>(plan_.makespan) + cooling_.allowance(random_);
            const Plan moved =
                packer_.pack_by(moved_keys(shop_, plan_, critical_, random_), plan_.direction);
            if (static_cast<double>(moved.makespan) > limit + hopeless * mean_length_) continue;
            Plan next = packer_.justify(moved);
            if (next.makespan < board.makespan(findings)) findings.plan = next;
            if (static_cast<double>(next.makespan) > limit) continue;
            plan_ = std::move(next);
            critical_.clear();
            for (EdgeId e = 0; e < shop_.size(); ++e) {
                const Time through = moved.begin[e] + shop_.length[e] + plan_.begin[e];
                if (through >= plan_.makespan) critical_.push_back(e);
            }
        }
        return findings;
    }

private:
    const Shop& shop_;
    Terminator& terminator_;
    Random random_{terminator_.seed()};
    Packer packer_{shop_, terminator_};
    Cooling cooling_{terminator_};
    double mean_length_ =
        std::accumulate(shop_.length.begin(), shop_.length.end(), 0.0) / shop_.size();
    Plan plan_;
    /// The edges that had no room to move when the plan was justified.
    std::vector<EdgeId> critical_;
};

}  // namespace

std::unique_ptr<Technique<Board>> make_list_annealing(const Board& board, Terminator& terminator) {
    return std::make_unique<ListAnnealing>(board, terminator);
}

Plan complete_sooner(const Shop& shop, const std::vector<EdgeId>& list,
                     const std::vector<double>& priority, double longest, double bound,
                     Terminator& terminator) {
    // One resource alone does best by ascending length over priority (Smith 1956).
    std::vector<double> log_ratio(shop.size());
    for (EdgeId e = 0; e < shop.size(); ++e) {
        log_ratio[e] = std::log(shop.instance.price(e) + 1e-320) - std::log(priority[e] + 1e-320);
    }
    const std::vector<EdgeId> by_ratio = shop.list_by(log_ratio, forward, terminator);
    Packer packer(shop, terminator);
    Random random(terminator.seed());
    Cooling cooling(terminator);
    Plan plan = packer.pack(list, forward);
    Plan best = plan;
    const double tick = shop.value_of(1);
    double value = HUGE_VAL;
    double least = HUGE_VAL;
    Work end = terminator.work() + completion_work;
    const auto offer = [&](Plan next) {
        double sum = 0.0;
        for (EdgeId e = 0; e < shop.size(); ++e) {
            sum += priority[e] * tick * static_cast<double>(next.begin[e] + shop.length[e]);
        }
        if (shop.value_of(next.makespan) > longest || sum > value + cooling.allowance(random))
            return;
        plan = std::move(next);
        value = sum;
        if (value >= least) return;
        std::tie(best, least) = std::pair(plan, value);
        // Under a time limit it goes on for as long as it gains.
        if (terminator.time_limit()) end = 2 * terminator.work() + completion_work;
    };
    offer(plan);
    offer(packer.pack(by_ratio, forward));
    for (int i = 0; i < dispatches && !terminator.stopped(); ++i) {
        // The more the work left counts beside Smith's rule, the shorter the makespan.
        const double urgency = (std::exp2(i) - 1.0) / static_cast<double>(plan.makespan);
        const auto prefer = [&](EdgeId e, double work) { return urgency * work - log_ratio[e]; };
        offer(dispatch(shop, by_ratio, prefer, terminator));
    }
    while (least > bound * (1.0 + 1e-13) && !terminator.stopped() && terminator.work() < end) {
        if (cooling.cold()) cooling.reheat(completion_work / 8, least / shop.size() / shop.size());
        offer(packer.pack_by(moved_keys(shop, plan, {}, random), forward));
    }
    return best;
}

}  // namespace mec::asynchronous
