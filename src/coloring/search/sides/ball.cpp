#include "coloring/search/sides/ball.h"

#include <algorithm>
#include <utility>

#include "base/assert.h"
#include "base/tuning.h"

namespace mec {
namespace {

/// A resource that most edges use says nothing of where they lie.
bool is_local(const Instance& instance, Resource r) {
    return count(instance.users(r)) <=
           std::min(Tuning::Ball::most_edges, instance.edge_count() / 4);
}

void sort_unique(std::vector<int>& values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace

Ball::Ball(const Incumbent& board, Terminator& terminator)
    : ColoringTechnique(board, terminator), in_ball_(board.instance().edge_count()) {
    const Instance& instance = board.instance();
    MEC_ASSERT(!instance.numbered());
    std::vector<EdgeId> leaders(instance.least_classes(), instance.edge_count());
    std::vector<Resource> crowded(leaders.size(), none);
    Ticks most = -1;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        if (!is_local(instance, r)) continue;
        const Span<EdgeId> users = instance.users(r);
        Ticks price = 0;
        for (int i = 0, slot = 0; i < count(users); i += instance.capacity(r), ++slot) {
            price += board.levels().price(board.levels().of(users[i]));
            if (users[i] < leaders[slot]) crowded[slot] = r;
            leaders[slot] = std::min(leaders[slot], users[i]);
        }
        if (price > most) ball_.assign(users.begin(), users.end());
        most = std::max(most, price);
        terminator.spend(4 + 2 * Work{count(users)});
    }
    for (const EdgeId e : ball_) in_ball_[e] = true;
    sort_unique(crowded);
    for (const Resource r : crowded) {
        if (r == none) continue;
        crowded_.insert(crowded_.end(), instance.users(r).begin(), instance.users(r).end());
    }
    sort_unique(crowded_);
}

/// Where it has made most of the way from the LP's bound.
bool Ball::promising(const Incumbent& board) const {
    return board.gap_is_wide() &&
           2 * (proved_ - board.bound_by(Proof::lp)) > board.bound() - board.bound_by(Proof::lp);
}

void Ball::grow() {
    const Instance& instance = incumbent_.instance();
    const int before = count(ball_);
    const int wanted =
        std::max(Tuning::Ball::least_edges, static_cast<int>(Tuning::Ball::growth * before));
    for (; head_ < count(ball_) && count(ball_) < wanted; ++head_) {
        for (const Resource r : instance.resources(ball_[head_])) {
            if (!is_local(instance, r)) continue;
            for (const EdgeId e : instance.users(r)) {
                if (!in_ball_[e]) ball_.push_back(e);
                in_ball_[e] = true;
            }
            terminator_.spend(count(instance.users(r)));
        }
    }
    std::vector<EdgeId> edges = ball_;
    edges.insert(edges.end(), crowded_.begin(), crowded_.end());
    sort_unique(edges);
    finished_ = count(ball_) == before ||
                count(edges) > std::min(Tuning::Ball::most_edges, instance.edge_count() * 3 / 4);
    if (finished_) return;
    // Branching does better here than the LP.
    Tuning tuning = incumbent_.goal().tuning;
    tuning.disabled.insert(tuning.disabled.end(), {"ball", "smoothed_lp"});
    terminator_.spend(instance.vertex_count() + 50 * Work{count(edges)});
    Instance part = subinstance(instance, edges, terminator_);
    side_.emplace(std::move(part), std::move(edges), incumbent_, incumbent_.slots(), tuning,
                  terminator_);
}

void Ball::advance(Budget budget) {
    const Work deadline = terminator_.work() + budget.now;
    while (!finished_ && terminator_.work() < deadline && !incumbent_.done()) {
        if (!side_ || side_->incumbent().price() <= incumbent_.bound()) {
            grow();
            continue;
        }
        // In slices, so that a ball that has become useless is soon given up.
        side_->run(incumbent_, {1 + budget.now / 8, budget.later});
        proved_ = std::max(proved_, side_->incumbent().bound());
        incumbent_.raise_bound(proved_);
    }
}

}  // namespace mec
