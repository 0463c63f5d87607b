#include "asynchronous/dispatcher.h"

#include <cmath>

namespace mec::asynchronous {
namespace {

/// A resource chooses among so many edges that could start, and reads at most so many to find them.
constexpr int most_candidates = 24;
constexpr int widest_view = 2048;
constexpr int hasty_view = 32;

}  // namespace

Dispatcher::Dispatcher(const Shop& shop, Terminator& terminator)
    : shop_(shop),
      instance_(shop.instance),
      terminator_(terminator),
      random_(terminator.seed()),
      queues_(instance_.resource_count()),
      room_(queues_.size()),
      work_left_(queues_.size()),
      members_left_(instance_.order().size()) {
    for (Resource r = 0; r < count(queues_); ++r) {
        room_[r] = instance_.capacity(r);
        queues_[r].waiting.reserve(instance_.users(r).size());
    }
}

void Dispatcher::wake(Resource r) {
    if (!std::exchange(queues_[r].is_awake, true)) awake_.push_back(r);
}

void Dispatcher::release(EdgeId e) {
    if (has_started_[e]) return;
    const Uses uses = instance_.resources(e);
    if (shop_.length[e] == 0 || uses.size() == 0) return start(e, now_);
    Resource other = uses.end()[-1];
    for (const Resource r : uses) {
        queues_[r].waiting.push_back({e, std::exchange(other, r)});
        wake(r);
    }
}

void Dispatcher::start(EdgeId e, Time time) {
    const Time length = shop_.length[e];
    has_started_[e] = true;
    plan_.begin[e] = time;
    plan_.makespan = std::max(plan_.makespan, time + length);
    ends_.emplace(time + length, e);
    for (const Resource r : instance_.resources(e)) {
        room_[r] -= length > 0 ? 1 : 0;
        work_left_[r] -= static_cast<double>(length) / instance_.capacity(r);
        ++queues_[r].started;
    }
    terminator_.spend(30 + 10 * Work{instance_.resources(e).size()});
}

void Dispatcher::finish(EdgeId e) {
    for (const Resource r : instance_.resources(e)) {
        room_[r] += shop_.length[e] > 0 ? 1 : 0;
        wake(r);
    }
    for (const OrderGroup t : instance_.order().of(e)) {
        const OrderGroup next = shop_.group_before(t, opposite(plan_.direction));
        if (--members_left_[t] > 0 || next == none) continue;
        for (const EdgeId f : instance_.order().members(next)) {
            if (--groups_left_[f] == 0) release(f);
        }
    }
}

/// It will look again later, and then at some other edges.
void Dispatcher::postpone(Resource r, int seen) {
    std::vector<Waiting>& waiting = queues_[r].waiting;
    for (int i = 0; i < hasty_view; ++i) {
        std::swap(waiting.end()[-1 - random_.below(seen)], waiting[random_.below(count(waiting))]);
    }
    if (!std::exchange(queues_[r].is_postponed, true)) postponed_.push_back(r);
}

EdgeId Dispatcher::choose(Resource r, const Preference& prefer) {
    std::vector<Waiting>& waiting = queues_[r].waiting;
    if (4 * queues_[r].started > count(waiting)) {
        const auto is_gone = [&](Waiting entry) { return has_started_[entry.edge]; };
        waiting.erase(std::remove_if(waiting.begin(), waiting.end(), is_gone), waiting.end());
        queues_[r].started = 0;
    }
    const int view =
        terminator_.stopped() ? hasty_view : std::min(widest_view, hasty_view + 2 * count(room_));
    const int first = count(waiting) - 1;
    const int last = std::max(0, count(waiting) - view);
    std::pair<double, EdgeId> best{-HUGE_VAL, none};
    int candidates = 0;
    int looked_up = 0;
    int i = first;
    for (; i >= last && candidates < most_candidates; --i) {
        if (room_[waiting[i].blocker] == 0) continue;
        const EdgeId e = waiting[i].edge;
        ++looked_up;
        if (has_started_[e]) {
            waiting[i] = waiting.back();
            waiting.pop_back();
            continue;
        }
        double work_left = 0.0;
        for (const Resource other : instance_.resources(e)) {
            if (room_[other] == 0) {
                waiting[i].blocker = other;
                break;
            }
            if (other != r) work_left = std::max(work_left, work_left_[other]);
        }
        if (room_[waiting[i].blocker] == 0) continue;
        best = std::max(best, {prefer(e, work_left), e});
        ++candidates;
    }
    if (candidates == 0 && last > 0) postpone(r, std::min(view, count(waiting)));
    terminator_.spend(10 + (first - i) / 2 + 8 * Work{looked_up});
    return best.second;
}

Plan Dispatcher::dispatch(Plan plan, Time cut, const std::vector<EdgeId>& list,
                          const Preference& prefer) {
    plan_ = std::move(plan);
    plan_.makespan = 0;
    now_ = cut;
    has_started_.assign(shop_.size(), false);
    groups_left_.assign(shop_.size(), 0);
    for (Resource r = 0; r < count(queues_); ++r) {
        queues_[r].waiting.clear();
        work_left_[r] = 0.0;
        for (const EdgeId e : instance_.users(r))
            work_left_[r] += static_cast<double>(shop_.length[e]);
        work_left_[r] /= instance_.capacity(r);
    }
    for (OrderGroup t = 0; t < count(members_left_); ++t) {
        members_left_[t] = count(instance_.order().members(t));
        if (shop_.group_before(t, plan_.direction) == none) continue;
        for (const EdgeId e : instance_.order().members(t)) ++groups_left_[e];
    }
    for (auto e = list.rbegin(); e != list.rend(); ++e) {
        if (plan_.begin[*e] < cut) start(*e, plan_.begin[*e]);
        if (groups_left_[*e] == 0) release(*e);
    }
    for (;;) {
        while (!ends_.empty() && ends_.top().first <= now_) {
            const EdgeId e = ends_.top().second;
            ends_.pop();
            finish(e);
        }
        if (!postponed_.empty()) {
            queues_[postponed_.front()].is_postponed = false;
            wake(postponed_.front());
            postponed_.pop_front();
        }
        std::sort(awake_.begin(), awake_.end(), [&](Resource a, Resource b) {
            return std::pair(work_left_[a], a) > std::pair(work_left_[b], b);
        });
        for (const Resource r : awake_) {
            queues_[r].is_awake = false;
            for (EdgeId e = none; room_[r] > 0 && (e = choose(r, prefer)) != none;) start(e, now_);
        }
        awake_.clear();
        if (!ends_.empty()) {
            now_ = ends_.top().first;
        } else if (postponed_.empty()) {
            return std::move(plan_);
        }
    }
}

}  // namespace mec::asynchronous
