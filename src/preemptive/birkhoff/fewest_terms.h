// Lower bounds on the number of terms.
//
// Each entry of a line needs a term of its own. Where the sums are exact there is more. Take two
// lines, with each term as a link between its entries in them. The entries that are linked together
// have one sum in both lines. So with d and d' entries that fall into at most b such blocks, there
// are d + d' - b links.
#ifndef MEC_PREEMPTIVE_BIRKHOFF_FEWEST_TERMS_H
#define MEC_PREEMPTIVE_BIRKHOFF_FEWEST_TERMS_H

#include "preemptive/birkhoff/square.h"

namespace mec::preemptive {

/// It stops at `enough`, and does about `budget` work at most.
int fewest_terms(const Square& square, int enough, Work budget, Terminator& terminator);

}  // namespace mec::preemptive

#endif
