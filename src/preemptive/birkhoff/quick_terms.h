// The quickest way to complete a Birkhoff sum, for when time is up.
//
// It keeps a permutation among the entries from a threshold on. After a term, only the rows whose
// entry fell below the threshold look for another. Once none is left, the threshold is halved.
#ifndef MEC_PREEMPTIVE_BIRKHOFF_QUICK_TERMS_H
#define MEC_PREEMPTIVE_BIRKHOFF_QUICK_TERMS_H

#include "preemptive/birkhoff/square.h"

namespace mec::preemptive {

/// Adds terms until no more than `square.negligible` is left of an entry, or no permutation is,
/// whatever the terminator says. Returns the most that is left of an entry.
Time complete_terms(Terms& terms, const Square& square, Terminator& terminator);

}  // namespace mec::preemptive

#endif
