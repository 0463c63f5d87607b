// A heavy matching in any graph, quickly, given a good guess of the vertices' prices.
//
// Each vertex bids for one neighbor, or for itself to stay idle, by Bertsekas's auction. That
// assignment falls into cycles, and every other edge of each joins the matching. On a bipartite
// graph the result is the heaviest matching up to the size of a bid. Elsewhere each odd cycle
// leaves a vertex out, so the auction is held again across a few cuts, where every cycle is even.
// Boost's exact method takes cubic time.
#ifndef MEC_COLORING_SWEEP_AUCTION_H
#define MEC_COLORING_SWEEP_AUCTION_H

#include <vector>

#include "base/terminator.h"
#include "base/types.h"

namespace mec {

struct Offer {
    Edge ends;
    float value = 0.0F;
};

/// The places in `offers` of a matching. There is a price for each vertex. Bids rise by at least
/// `increment`, and by more if the auction drags on, so it ends in time near linear.
std::vector<int> match_by_auction(const std::vector<Offer>& offers, std::vector<float> prices,
                                  float increment, Terminator& terminator);

}  // namespace mec

#endif
