// Lemmas that a case's fractional solution breaks: odd sets, and cliques of groups.
#ifndef MEC_VERIFY_CERTIFICATE_CUTS_H
#define MEC_VERIFY_CERTIFICATE_CUTS_H

#include <vector>

#include "verify/certificate/case.h"

namespace mec::certificate {

/// `solution` is one of the model of `at`. Classes must be matchings.
std::vector<Lemma> broken_odd_sets(const Case& at, const SlotSolution& solution,
                                   Terminator& terminator);

/// The clique that the groups make if taken heaviest first. Empty in a case of very many groups.
Lemma heavy_clique(const Case& at, const SlotModel& model, Terminator& terminator);

/// Found greedily on each tier. None in a case of very many groups.
std::vector<Lemma> broken_cliques(const Case& at, const SlotModel& model,
                                  const SlotSolution& solution, Terminator& terminator);

}  // namespace mec::certificate

#endif
