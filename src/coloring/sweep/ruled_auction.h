// A heavy class under rules, by auctions for matchings.
//
// The winners join the class in order of value, as far as their sides have room. If some are left
// out, the auction is held again without the offers that no longer fit.
#ifndef MEC_COLORING_SWEEP_RULED_AUCTION_H
#define MEC_COLORING_SWEEP_RULED_AUCTION_H

#include <vector>

#include "coloring/sweep/auction.h"
#include "coloring/sweep/candidates.h"
#include "coloring/sweep/open_class.h"

namespace mec {

/// Fills the empty class. `offers` has the ends and value of each candidate.
void fill_by_auction(OpenClass& chosen, const std::vector<Candidate>& candidates,
                     const std::vector<Offer>& offers, const std::vector<float>& prices,
                     float increment, Terminator& terminator);

}  // namespace mec

#endif
