// Completes a class along alternating paths among the uncolored edges.
//
// A vertex with as many edges left as there are slots must be in every one of them. A path brings
// such a vertex in, and ends at a vertex with room or by dropping one that can wait. On a plain
// bipartite graph that never fails (Koenig 1916), so a sweep there keeps to any number of slots
// from the maximum degree up.
#ifndef MEC_COLORING_SWEEP_COVER_H
#define MEC_COLORING_SWEEP_COVER_H

#include <vector>

#include "base/terminator.h"
#include "coloring/sweep/open_class.h"

namespace mec {

class Cover {
public:
    /// It gives up once the terminator has counted `deadline`. Keeps the references.
    Cover(OpenClass& open, Work deadline, Terminator& terminator);

    /// Up to `size` edges, and at the expense of none before `first_spare`.
    void enlarge(int size, EdgeId first_spare);

    /// Brings in the vertices that have as many edges left as `slots_left` can take. It drops an
    /// edge before `first_spare` only if it must.
    void cover_full_vertices(int slots_left, EdgeId first_spare);

private:
    /// A path goes on from the step `before` by an edge outside the class, and then by one in it.
    struct Step {
        Vertex at = none;
        Vertex over = none;
        EdgeId added = none;
        EdgeId dropped = none;
        int before = none;
    };

    [[nodiscard]] bool out_of_work() const;
    [[nodiscard]] bool can_wait(Vertex v) const { return uncolored_.degree(v) < slots_left_; }
    [[nodiscard]] bool passes(int step, Vertex v) const;
    bool bring_in(Vertex root, EdgeId first_spare);
    void flip(Step last);

    OpenClass& class_;
    const Uncolored& uncolored_;
    Work deadline_;
    Terminator& terminator_;
    /// 0 while it enlarges the class.
    int slots_left_ = 0;
    std::vector<Step> steps_;
    /// The last search in which a step ended at each vertex, and in which one went over it.
    std::vector<int> seen_in_;
    std::vector<int> passed_in_;
    int search_ = 0;
};

}  // namespace mec

#endif
