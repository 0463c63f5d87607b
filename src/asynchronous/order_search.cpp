// A complete search for a shorter schedule than the best: clause learning on a Boolean for each
// pair of edges that exclude each other. It restarts often, and then tries the best schedule's
// order first (Grimes, Hebrard and Malapert 2009).
//
// Capacities above 1 are met lazily. When a schedule runs too many users of a resource at once, a
// new clause says that one of those ends before another begins.
#include <map>

#include "asynchronous/packer.h"
#include "asynchronous/precedences.h"
#include "asynchronous/search.h"

namespace mec::asynchronous {
namespace {

/// A pair takes about 300 bytes.
constexpr Work most_pairs = 300'000;
constexpr int conflicts_per_restart = 100;
/// In between, the solver keeps the phases that it has saved.
constexpr int restarts_per_return = 16;

class OrderSearch : public Technique<Board> {
public:
    OrderSearch(const Board& board, Terminator& terminator)
        : shop_(board.shop), terminator_(terminator) {
        std::vector<EdgeId> paired_with(shop_.size(), none);
        for (EdgeId e = 0; e < shop_.size() && !terminator.stopped(); ++e) {
            instance_.order().visit_partners(e, [&](EdgeId f, Distance distance) {
                if (std::exchange(paired_with[f], e) == e || distance.before == Distance::never)
                    return;
                graph_.solver().add_clause({graph_.add({e, f}, false)});
            });
            for (const Resource r : instance_.resources(e)) {
                if (instance_.capacity(r) > 1) continue;
                for (const EdgeId f : instance_.users(r)) {
                    if (f <= e || std::exchange(paired_with[f], e) == e) continue;
                    if (may_overlap(e, f, board.best.makespan)) graph_.add({e, f}, true);
                }
            }
        }
        // Without an order, the mirror image of a schedule is one too. So one pair may be fixed.
        breaks_mirror_ = instance_.order().size() == 0 && !graph_.pairs().empty();
        if (breaks_mirror_) graph_.solver().add_clause({0});
    }

    Board::Findings run(const Board& board, Budget budget) override {
        Board::Findings findings;
        const Work end = terminator_.work() + budget.now;
        while (terminator_.work() < end && !terminator_.stopped() && !finished() &&
               !board.standing(findings).done) {
            const Plan& best = findings.plan.begin.empty() ? board.best : findings.plan;
            if (graph_.set_limit(best.makespan - 1) || ++restarts_ % restarts_per_return == 0)
                follow(best);
            const std::optional<bool> found =
                graph_.solver().solve(none, conflicts_per_restart, endless);
            if (!found) continue;
            if (!*found) {
                findings.bound = best.makespan;
                break;
            }
            Plan plan = graph_.earliest();
            const bool is_valid = !forbid_overloads(plan);
            Plan packed = packer_.push(packer_.push(plan.begin, backward).begin, forward);
            if (is_valid && plan.makespan < packed.makespan) packed = std::move(plan);
            if (packed.makespan < best.makespan) findings.plan = std::move(packed);
        }
        return findings;
    }

    [[nodiscard]] bool finished() const override { return count(graph_.pairs()) > 4 * most_pairs; }

private:
    /// In a schedule shorter than `makespan`. `f` must not be the longer.
    [[nodiscard]] bool may_overlap(EdgeId e, EdgeId f, Time makespan) const {
        const auto& [head, tail] = shop_.head;
        return shop_.length[f] > 0 && head[e] + tail[f] < makespan && head[f] + tail[e] < makespan;
    }

    /// Sets every phase to the order in `plan`, or in its mirror image.
    void follow(const Plan& plan) {
        const std::vector<Precedences::Pair>& pairs = graph_.pairs();
        const auto holds = [&](EdgeId first, EdgeId second) {
            return plan.begin[first] + shop_.length[first] <= plan.begin[second];
        };
        const bool mirrors = breaks_mirror_ && !holds(pairs[0].first, pairs[0].second);
        for (Literal literal = 0; literal < count(pairs); literal += 2) {
            const auto [e, f] = pairs[literal];
            graph_.solver().prefer((mirrors ? holds(f, e) : holds(e, f)) ? literal
                                                                         : negated(literal));
        }
        terminator_.spend(20 + count(pairs));
    }

    /// Adds a clause for each resource that the plan overloads, and tells whether there is one.
    bool forbid_overloads(const Plan& plan) {
        bool any = false;
        for (Resource r = 0; r < instance_.resource_count(); ++r) {
            if (instance_.capacity(r) == 1) continue;
            std::vector<std::pair<Time, EdgeId>> users;
            for (const EdgeId e : instance_.users(r)) {
                if (shop_.length[e] > 0) users.emplace_back(plan.begin[e], e);
            }
            std::sort(users.begin(), users.end());
            std::vector<EdgeId> running;
            for (const auto& user : users) {
                const auto has_ended = [&](EdgeId e) {
                    return plan.begin[e] + shop_.length[e] <= user.first;
                };
                running.erase(std::remove_if(running.begin(), running.end(), has_ended),
                              running.end());
                running.push_back(user.second);
                terminator_.spend(20 + count(running));
                if (count(running) <= instance_.capacity(r)) continue;
                forbid(running);
                any = true;
                break;
            }
        }
        return any;
    }

    /// Intervals that overlap in pairs have a moment in common, so some pair must not.
    void forbid(const std::vector<EdgeId>& edges) {
        std::vector<Literal> clause;
        for (const EdgeId e : edges) {
            for (const EdgeId f : edges) {
                if (e == f) continue;
                const auto [entry, is_new] = lazy_pairs_.try_emplace({e, f}, none);
                if (is_new) entry->second = graph_.add({e, f}, false);
                clause.push_back(entry->second);
                terminator_.spend(30);
            }
        }
        graph_.solver().add_clause(std::move(clause));
    }

    const Shop& shop_;
    Terminator& terminator_;
    const Instance& instance_ = shop_.instance;
    Precedences graph_{shop_, terminator_};
    Packer packer_{shop_, terminator_};
    bool breaks_mirror_ = false;
    int restarts_ = 0;
    std::map<std::pair<EdgeId, EdgeId>, Literal> lazy_pairs_;
};

}  // namespace

TechniqueRow<Board> order_search(const Shop& shop) {
    const Instance& instance = shop.instance;
    const Order& order = instance.order();
    Work pairs = shop.size();
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const Work users = count(instance.users(r));
        pairs += users * (instance.capacity(r) == 1 ? users / 2 : instance.capacity(r));
    }
    for (OrderGroup t = 0; t < order.size(); ++t) {
        if (order.lag(t) > 0) pairs += Work{count(order.members(t))} * count(order.members(t + 1));
    }
    return {"order_search", 3.0, RunsOn::any_thread,
            [pairs](const Board& /*board*/, Work /*spent*/) { return pairs <= most_pairs; },
            [](const Board& board, Terminator& own) {
                return std::make_unique<OrderSearch>(board, own);
            }};
}

}  // namespace mec::asynchronous
