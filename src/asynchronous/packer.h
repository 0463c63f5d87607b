// The serial schedule generation scheme (Kelley 1963): each edge of a list in turn takes the
// earliest gap in which all its resources have room. Some list gives an optimal schedule, and the
// list of a schedule's edges by their beginnings gives one in which no edge begins later.
#ifndef MEC_ASYNCHRONOUS_PACKER_H
#define MEC_ASYNCHRONOUS_PACKER_H

#include <vector>

#include "asynchronous/shop.h"

namespace mec::asynchronous {

class Packer {
public:
    Packer(const Shop& shop, Terminator& terminator);

    /// The list must keep the order. Once the terminator has stopped, or after about a second of
    /// work, the remaining edges run one after another.
    Plan pack(const std::vector<EdgeId>& list, Direction direction);
    Plan pack_by(const std::vector<Time>& keys, Direction direction) {
        return pack(shop_.list_by(keys, direction, terminator_), direction);
    }

    /// Pushes all edges towards the end, which never lengthens a schedule and often shortens it
    /// (Valls, Ballestin and Quintanilla 2005). The result has the opposite direction.
    Plan justify(const Plan& plan);

private:
    struct Interval {
        Time begin;
        Time end;
    };
    /// From `time` until the next step, a resource has so many users.
    struct Step {
        Time time;
        int users;
    };

    Time earliest_gap(EdgeId e, Time from);
    void occupy(Resource r, Interval interval);
    void close(Resource r, Interval interval);

    const Shop& shop_;
    Terminator& terminator_;
    /// When each resource is full: in order, with intervals that touch joined.
    std::vector<std::vector<Interval>> full_;
    /// Only for capacities above 1.
    std::vector<std::vector<Step>> steps_;
    /// For each resource of the edge at hand, the first interval that may be in its way.
    std::vector<const Interval*> cursors_;
    Work work_ = 0;
};

}  // namespace mec::asynchronous

#endif
