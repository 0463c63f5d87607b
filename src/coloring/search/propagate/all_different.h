// The edges at a vertex need different slots. This removes from each of them every slot that
// it takes in no way of giving them all different slots (Regin 1994).
//
// Match the edges to slots. A slot is movable if it is unmatched, or if its edge has another slot
// that is movable. The other slots are all needed by the edges that hold them, so every other edge
// loses them; and among those, an edge keeps only the slots that it can trade for in a cycle.
//
// The same holds for a resource whose slots each take several users (Regin 1996): a slot then
// counts as unmatched while it has room.
#ifndef MEC_COLORING_SEARCH_PROPAGATE_ALL_DIFFERENT_H
#define MEC_COLORING_SEARCH_PROPAGATE_ALL_DIFFERENT_H

#include <vector>

#include "base/terminator.h"
#include "coloring/search/propagate/domains.h"

namespace mec {

class AllDifferent {
public:
    AllDifferent(Domains& domains, int slots);

    /// False if the edges, given heaviest first, do not fit with `capacity` to a slot. Adds those
    /// that lost a slot to `changed`. `matching` has a slot or `none` for each edge, kept between
    /// calls as a head start.
    bool filter(Span<EdgeId> edges, int capacity, Color* matching, std::vector<EdgeId>& changed,
                Work& work);

private:
    template <int fixed_width, bool shared>
    class Pass;

    Domains& domains_;
    /// Where slots are shared, each one's holders are a list that starts here.
    std::vector<int> holder_;
    std::vector<int> next_holder_;
    std::vector<int> loads_;
    std::vector<Word> occupied_;
    std::vector<int> reached_from_;
    std::vector<int> queue_;
    std::vector<int> stuck_;
    std::vector<Word> unmatched_;
    std::vector<Word> first_scratch_;
    std::vector<Word> second_scratch_;
    std::vector<Word> third_scratch_;
};

}  // namespace mec

#endif
