#include "search/list_rounds.h"

#include "search/list_branching.h"

namespace mec {

void search_under_lists(Incumbent& incumbent, const Shape& /*shape*/, Work budget,
                        Terminator& terminator) {
    if (terminator.poll() || incumbent.done()) return;
    if (Propagator::domain_words(incumbent.instance(), incumbent.slots()) >
        Propagator::most_domain_words) {
        return;
    }
    ListBranching(incumbent, terminator).advance(budget);
}

}  // namespace mec
