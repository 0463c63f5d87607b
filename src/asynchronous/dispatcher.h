// Dispatching (Graham 1966): time moves from one edge's end to the next, and whenever resources
// come free, those with most work left choose first which edge to start. Without rules, a schedule
// that never leaves both ends of a waiting edge idle is within twice the optimum, and on most
// graphs the busiest vertex never waits at all.
#ifndef MEC_ASYNCHRONOUS_DISPATCHER_H
#define MEC_ASYNCHRONOUS_DISPATCHER_H

#include <deque>
#include <functional>
#include <queue>
#include <vector>

#include "asynchronous/shop.h"
#include "base/random.h"

namespace mec::asynchronous {

class Dispatcher {
public:
    /// How much a resource wants to start an edge, given the most work that any other resource of
    /// the edge has left, per unit of capacity.
    using Preference = std::function<double(EdgeId, double work_left)>;

    Dispatcher(const Shop& shop, Terminator& terminator);

    /// Keeps the edges of `plan` that begin before `cut`, and dispatches the others. A resource
    /// with many edges looks first at those that come first in `list`, which has all edges. It
    /// always finishes, but once the terminator has stopped, in haste.
    Plan dispatch(Plan plan, Time cut, const std::vector<EdgeId>& list, const Preference& prefer);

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

    void release(EdgeId e);
    void start(EdgeId e, Time time);
    void finish(EdgeId e);
    void wake(Resource r);
    EdgeId choose(Resource r, const Preference& prefer);
    void postpone(Resource r, int seen);

    const Shop& shop_;
    const Instance& instance_;
    Terminator& terminator_;
    Random random_;
    Plan plan_;
    Time now_ = 0;
    std::priority_queue<End, std::vector<End>, std::greater<>> ends_;

    /// For each resource.
    std::vector<Queue> queues_;
    std::vector<int> room_;
    std::vector<double> work_left_;
    /// Those that may start an edge now, and those that have not looked at all their edges.
    std::vector<Resource> awake_;
    std::deque<Resource> postponed_;

    std::vector<bool> has_started_;
    /// How many groups of the order each edge waits for, and how many edges each group.
    std::vector<int> groups_left_;
    std::vector<int> members_left_;
};

}  // namespace mec::asynchronous

#endif
