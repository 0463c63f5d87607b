// Builds a coloring from nothing, heaviest edge first, under the guide's caps or the floor, and
// raises a cap only where repair fails. Then it anneals that coloring, and builds the next with
// more patience.
#ifndef MEC_COLORING_SEARCH_LOCAL_BUILD_H
#define MEC_COLORING_SEARCH_LOCAL_BUILD_H

#include "coloring/search/local/annealing.h"

namespace mec {

class Building : public ColoringTechnique {
public:
    using ColoringTechnique::ColoringTechnique;

private:
    void advance(Budget budget) override;
    void start(Work length);
    bool insert_next();

    LocalSearch search_{incumbent_, terminator_};
    CapAnnealing annealing_{search_, incumbent_, terminator_};
    /// The edge to insert; `none` between builds.
    EdgeId next_ = none;
    /// The work planned for this build, and the count at which that is used up.
    Work length_ = 0;
    Work end_ = 0;
};

}  // namespace mec

#endif
