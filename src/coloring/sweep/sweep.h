// Colors one slot after another, heaviest first, each with a whole class.
//
// Target caps give each edge a deadline. The scaling tells how much room an edge would have left
// if it waited, and the slot takes the matching of the edges that would have least. The scaling
// then takes in what was done. A missed deadline only raises a cap, so a sweep always ends.
//
// Repair sees one edge's neighborhood at a time. The scaling sees the whole graph, which counts
// where many vertices want the same slots, as in a gravity matrix.
#ifndef MEC_COLORING_SWEEP_SWEEP_H
#define MEC_COLORING_SWEEP_SWEEP_H

#include <optional>
#include <vector>

#include "base/random.h"
#include "coloring/sweep/candidates.h"
#include "coloring/sweep/cover.h"
#include "coloring/sweep/single_ports.h"
#include "model/levels.h"

namespace mec {

/// Classes have no numbers, and few resources beside the vertices.
bool can_sweep(const Instance& instance);

/// Below this much work, a sweep cannot be done, or is not worth it.
Work least_sweep_work(const Instance& instance);

class Sweep {
public:
    /// How finely it can afford to look ahead.
    struct Plan {
        int width = 1;
        /// Of the scaling, before the first slot and for each later one.
        double first_passes = 0.0;
        double passes_per_slot = 0.0;
        /// The candidates for a slot at each vertex.
        float drawn = 0.0F;
    };

    /// Aims at classes of these levels, which ascend, and plans to spend about `budget`. On a
    /// plain bipartite graph it uses no more classes than are open.
    Sweep(const Instance& instance, const Levels& levels, const std::vector<Level>& targets,
          Work budget, Random& random, Terminator& terminator);
    Sweep(const Sweep&) = delete;
    Sweep& operator=(const Sweep&) = delete;

    /// Goes on from where it left off. True once it has ended.
    bool advance(Work budget);

    /// Nothing if the terminator has stopped it, or if it has run far over its plan.
    [[nodiscard]] std::optional<Coloring> coloring() const;

private:
    [[nodiscard]] float worth(Vertex v) const;
    [[nodiscard]] float worth(const Candidate& candidate);
    void complete_class(const std::vector<Candidate>& drawn);
    void fill_slot();

    SinglePorts ports_;
    const Instance& instance_;
    int slots_;
    Plan plan_;
    Terminator& terminator_;
    Work deadline_;
    Uncolored uncolored_;
    SinkhornScaling scaling_;
    Candidates candidates_;
    OpenClass class_;
    Cover cover_;
    /// Of the scaling, that are due.
    double passes_;
    int slot_ = 0;
    int tidied_ = none;
};

}  // namespace mec

#endif
