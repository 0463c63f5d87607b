// Dispatching (Graham 1966): time moves from one edge's end to the next, and whenever resources
// come free, those with most work left choose first which edge to start. Without rules, a schedule
// that never leaves both ends of a waiting edge idle is within twice the optimum, and on most
// graphs the busiest vertex never waits at all.
#include <cmath>
#include <queue>

#include "asynchronous/search.h"
#include "base/random.h"

namespace mec::asynchronous {
namespace {

/// A resource chooses among so many edges that could start, and reads at most so many to find them.
constexpr int most_candidates = 24;
constexpr int widest_view = 2048;
constexpr int narrowest_view = 32;

using Preference = std::function<double(EdgeId, double)>;

class Dispatcher {
public:
    Dispatcher(const Shop& shop, const Preference& prefer, Terminator& terminator)
        : shop_(shop), prefer_(prefer), terminator_(terminator) {
        for (Resource r = 0; r < count(queues_); ++r) {
            room_[r] = instance_.capacity(r);
            queues_[r].waiting.reserve(instance_.users(r).size());
            for (const EdgeId e : instance_.users(r)) work_left_[r] += work_of(e, r);
        }
        for (OrderGroup t = 0; t < order_.size(); ++t) {
            members_left_.push_back(count(order_.members(t)));
            for (const EdgeId e : order_.members(t)) groups_left_[e] += order_.lag_into(t);
        }
    }

    Plan run(const std::vector<EdgeId>& list) {
        for (auto e = list.rbegin(); e != list.rend() && !terminator_.spend(4); ++e) {
            if (groups_left_[*e] == 0) release(*e);
        }
        for (serve(); !terminator_.stopped() && !(ends_.empty() && postponed_.empty()); serve()) {
            if (!ends_.empty()) plan_.makespan = ends_.top().first;
            while (!ends_.empty() && ends_.top().first == plan_.makespan) finish_next();
            if (postponed_.empty()) continue;
            queues_[postponed_.front()].is_postponed = false;
            wake(postponed_.front());
            postponed_.pop();
        }
        return terminator_.stopped() ? Plan{} : std::move(plan_);
    }

private:
    struct Waiting {
        EdgeId edge;
        /// Another of its resources, which was full when last seen. While it is, that is all there
        /// is to read.
        Resource blocker;
    };
    struct Queue {
        /// The first choice is last. Edges that have started are dropped as they are met.
        std::vector<Waiting> waiting;
        int started = 0;
        bool is_awake = false;
        bool is_postponed = false;
    };
    using End = std::pair<Time, EdgeId>;

    [[nodiscard]] double work_of(EdgeId e, Resource r) const {
        return static_cast<double>(shop_.length[e]) / instance_.capacity(r);
    }

    void wake(Resource r) {
        if (!std::exchange(queues_[r].is_awake, true)) awake_.push_back(r);
    }

    /// The order no longer holds `e` back.
    void release(EdgeId e) {
        const Uses uses = instance_.resources(e);
        if (shop_.length[e] == 0 || uses.size() == 0) return start(e);
        Resource other = uses.end()[-1];
        for (const Resource r : uses) {
            queues_[r].waiting.push_back({e, std::exchange(other, r)});
            wake(r);
        }
    }

    void start(EdgeId e) {
        has_started_[e] = true;
        plan_.begin[e] = plan_.makespan;
        ends_.emplace(plan_.makespan + shop_.length[e], e);
        for (const Resource r : instance_.resources(e)) {
            room_[r] -= shop_.length[e] > 0 ? 1 : 0;
            work_left_[r] -= work_of(e, r);
            ++queues_[r].started;
        }
    }

    void finish_next() {
        const EdgeId e = ends_.top().second;
        ends_.pop();
        for (const Resource r : instance_.resources(e)) {
            room_[r] += shop_.length[e] > 0 ? 1 : 0;
            wake(r);
        }
        for (const OrderGroup t : order_.of(e)) {
            if (--members_left_[t] > 0 || order_.lag(t) == 0) continue;
            for (const EdgeId f : order_.members(t + 1)) {
                if (--groups_left_[f] == 0) release(f);
            }
        }
        terminator_.spend(30 + 10 * Work{instance_.resources(e).size()});
    }

    void serve() {
        std::sort(awake_.begin(), awake_.end(), [&](Resource a, Resource b) {
            return std::pair(work_left_[a], a) > std::pair(work_left_[b], b);
        });
        for (const Resource r : awake_) {
            queues_[r].is_awake = false;
            if (terminator_.stopped()) return;
            for (EdgeId e = none; room_[r] > 0 && (e = choose(r)) != none;) start(e);
        }
        awake_.clear();
    }

    EdgeId choose(Resource r) {
        std::vector<Waiting>& waiting = queues_[r].waiting;
        if (4 * queues_[r].started > count(waiting)) {
            const auto is_gone = [&](Waiting entry) { return has_started_[entry.edge]; };
            waiting.erase(std::remove_if(waiting.begin(), waiting.end(), is_gone), waiting.end());
            queues_[r].started = 0;
        }
        const int view = narrowest_view + std::min(widest_view, 2 * count(room_));
        const int first = count(waiting) - 1;
        const int last = std::max(0, count(waiting) - view);
        std::pair<double, EdgeId> best{-HUGE_VAL, none};
        int candidates = 0;
        int i = first;
        for (; i >= last && candidates < most_candidates; --i) {
            auto& [e, blocker] = waiting[i];
            if (room_[blocker] == 0) continue;
            if (has_started_[e]) {
                waiting[i] = waiting.back();
                waiting.pop_back();
                continue;
            }
            double work_left = 0.0;
            for (const Resource other : instance_.resources(e)) {
                if (other == r) continue;
                blocker = other;
                if (room_[other] == 0) break;
                work_left = std::max(work_left, work_left_[other]);
            }
            if (room_[blocker] == 0) continue;
            best = std::max(best, {prefer_(e, work_left), e});
            ++candidates;
        }
        terminator_.spend(10 + (first - i) + 8 * Work{candidates});
        if (candidates > 0 || last == 0) return best.second;
        // It has not seen all its edges. So it will look again later, and at some others.
        for (int k = 0; k < narrowest_view; ++k) {
            const int seen = random_.between(last - 1, count(waiting) - 1);
            std::swap(waiting[seen], waiting[random_.below(count(waiting))]);
        }
        if (!std::exchange(queues_[r].is_postponed, true)) postponed_.push(r);
        return none;
    }

    const Shop& shop_;
    const Preference& prefer_;
    Terminator& terminator_;
    const Instance& instance_ = shop_.instance;
    const Order& order_ = instance_.order();
    Random random_{terminator_.seed()};
    /// Its makespan is the present time.
    Plan plan_{std::vector<Time>(shop_.size()), 0};
    std::priority_queue<End, std::vector<End>, std::greater<>> ends_;

    /// For each resource.
    std::vector<Queue> queues_ = std::vector<Queue>(instance_.resource_count());
    std::vector<int> room_ = std::vector<int>(queues_.size());
    std::vector<double> work_left_ = std::vector<double>(queues_.size());
    /// Those that may start an edge now, and those that have not looked at all their edges.
    std::vector<Resource> awake_;
    std::queue<Resource> postponed_;

    std::vector<bool> has_started_ = std::vector<bool>(shop_.size());
    /// How many groups of the order each edge waits for, and how many edges each group.
    std::vector<int> groups_left_ = std::vector<int>(shop_.size());
    std::vector<int> members_left_;
};

}  // namespace

Plan dispatch(const Shop& shop, const std::vector<EdgeId>& list, const Preference& prefer,
              Terminator& terminator) {
    return Dispatcher(shop, prefer, terminator).run(list);
}

}  // namespace mec::asynchronous
