// Simulated annealing on the list that the packer turns into a schedule, for two objectives. A move
// takes an edge or two past another with which it shares a resource.
#include <cmath>

#include "asynchronous/packer.h"
#include "asynchronous/search.h"
#include "engine/annealing.h"

namespace mec::asynchronous {
namespace {

/// In mean lengths of an edge: the first temperature, and the excess that a push may still undo.
constexpr double first_heat = 0.03;
constexpr double hopeless = 0.6;
/// The first cooling takes so much work for each edge, and each further one half as much again.
constexpr Work cooling_per_edge = 10'000;
constexpr Work completion_work = 200'000'000;
/// Before completion is annealed, it tries so many dispatches.
constexpr int dispatches = 8;

std::vector<Time> moved(const Shop& shop, std::vector<Time> begin, Random& random) {
    do {
        const EdgeId e = random.below(shop.size());
        const Uses uses = shop.instance.resources(e);
        if (uses.size() == 0) continue;
        const Span<EdgeId> users = shop.instance.users(uses.begin()[random.below(uses.size())]);
        // It passes the nearest of a few.
        Time way = 0;
        for (int draws = random.between(1, 4); draws > 0; --draws) {
            const Time other = begin[users[random.below(count(users))]] - begin[e];
            if (way == 0 || (other != 0 && std::abs(other) < std::abs(way))) way = other;
        }
        begin[e] += way + (way > 0 ? 1 : -1);
    } while (random.one_in(3));
    return begin;
}

/// For the makespan. Each move ends with a push to the other side, where the next one then works.
class ListAnnealing : public Technique<Board> {
public:
    ListAnnealing(const Shop& shop, Terminator& terminator)
        : shop_(shop), terminator_(terminator) {}

    Board::Findings run(const Board& board, Budget budget) override {
        Board::Findings findings;
        const Work end = terminator_.work() + budget.now;
        while (terminator_.work() < end && !terminator_.stopped() &&
               !board.standing(findings).done) {
            const Plan& best = findings.plan.begin.empty() ? board.best : findings.plan;
            if (cooling_.cold()) {
                const Work work =
                    std::max(cooling_per_edge * shop_.size(), cooling_.length() * 3 / 2);
                cooling_.reheat(work, first_heat * mean_length_);
                plan_ = best;
            }
            const double limit = static_cast<double>(plan_.makespan) + cooling_.allowance(random_);
            Plan next = packer_.push(moved(shop_, plan_.begin, random_), sides_.first);
            if (static_cast<double>(next.makespan) > limit + hopeless * mean_length_) continue;
            if (next.makespan > board.bound) next = packer_.push(next.begin, sides_.second);
            if (next.makespan < best.makespan) findings.plan = next;
            if (static_cast<double>(next.makespan) > limit) continue;
            plan_ = std::move(next);
            std::swap(sides_.first, sides_.second);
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
    /// Of the next move's two pushes.
    std::pair<Direction, Direction> sides_{backward, forward};
};

}  // namespace

TechniqueRow<Board> list_annealing() {
    return {"list_annealing", 1.0, RunsOn::any_thread,
            [](const Board& /*board*/, Work /*spent*/) { return true; },
            [](const Board& board, Terminator& own) {
                return std::make_unique<ListAnnealing>(board.shop, own);
            }};
}

std::vector<double> complete_sooner(const Instance& instance, const std::vector<double>& start,
                                    const std::vector<double>& priority, double longest,
                                    double bound, Terminator& terminator) {
    const Shop shop(instance, terminator);
    // One resource alone does best by ascending length over priority (Smith 1956).
    std::vector<double> log_ratio(shop.size());
    for (EdgeId e = 0; e < shop.size(); ++e) {
        log_ratio[e] = std::log(instance.price(e) + 1e-320) - std::log(priority[e] + 1e-320);
    }
    const std::vector<EdgeId> by_ratio = shop.list_by(log_ratio, forward, terminator);
    Packer packer(shop, terminator);
    Random random(terminator.seed());
    Cooling cooling(terminator);
    Plan plan = packer.pack(shop.list_of(start, terminator));
    Plan best = plan;
    const double tick = shop.value_of(1);
    double value = HUGE_VAL;
    double least = HUGE_VAL;
    Work end = terminator.work() + completion_work;
    const auto offer = [&](Plan next) {
        if (next.begin.empty() || shop.value_of(next.makespan) > longest) return;
        double sum = 0.0;
        for (EdgeId e = 0; e < shop.size(); ++e) {
            sum += priority[e] * tick * static_cast<double>(next.begin[e] + shop.length[e]);
        }
        if (sum > value + cooling.allowance(random)) return;
        plan = std::move(next);
        value = sum;
        if (value >= least) return;
        std::tie(best, least) = std::pair(plan, value);
        // Under a time limit it goes on for as long as it gains.
        if (terminator.time_limit()) end = 2 * terminator.work() + completion_work;
    };
    offer(plan);
    offer(packer.pack(by_ratio));
    for (int i = 0; i < dispatches && !terminator.stopped(); ++i) {
        // The more the work left counts beside Smith's rule, the shorter the makespan.
        const double urgency = (std::exp2(i) - 1.0) / static_cast<double>(plan.makespan);
        const auto prefer = [&](EdgeId e, double work) { return urgency * work - log_ratio[e]; };
        offer(dispatch(shop, by_ratio, prefer, terminator));
    }
    while (least > bound * (1.0 + 1e-14) && !terminator.stopped() && terminator.work() < end) {
        if (cooling.cold()) cooling.reheat(completion_work / 8, least / shop.size() / shop.size());
        offer(packer.push(moved(shop, plan.begin, random), forward));
    }
    return shop.starts_of(best, terminator);
}

}  // namespace mec::asynchronous
