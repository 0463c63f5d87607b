// How a batch's work is shared among the techniques.
//
// The one that has lately narrowed the gap most, for the work that it took, gets up to a fixed
// multiple of its usual share, and the others in proportion. So whatever one could do alone still
// gets done, within a constant factor. None gains much more than half of a batch in this way, which
// keeps a second thread busy.
#ifndef MEC_ENGINE_PORTFOLIO_SHARES_H
#define MEC_ENGINE_PORTFOLIO_SHARES_H

#include <vector>

#include "base/terminator.h"

namespace mec {

struct Account {
    /// 0 unless the technique takes part.
    double weight = 0.0;
    bool promising = false;
    /// Lately: the parts of the gap that it closed, and its work.
    double gain = 0.0;
    double work = 0.0;
};

/// The part of the next batch that each gets, when the search has done `spent` work.
std::vector<double> shares_of(const std::vector<Account>& accounts, Work spent);

/// Lets the past fade by as much as a batch of `work` on top of `spent` calls for.
void age(std::vector<Account>& accounts, Work work, Work spent);

/// The work of the next batch. Batches grow without end, so every complete technique ends.
Work batch_size(Work least, Work spent);

}  // namespace mec

#endif
