// Chooses the edges of one class for `NogoodLearning`, given its leader and its size.
#ifndef MEC_COLORING_SEARCH_NOGOODS_CLASS_CHOICE_H
#define MEC_COLORING_SEARCH_NOGOODS_CLASS_CHOICE_H

#include <cstddef>

#include "coloring/search/nogoods/nogood_learning.h"

namespace mec {

/// Sets of edges count from the leader on.
class NogoodLearning::Choice {
public:
    /// The class leaves `rest`, which must cost less than `limit`. It draws on the edges in `pool`,
    /// and on `unnamed` leftovers that exclude nothing.
    Choice(NogoodLearning& owner, Remainder& rest, Ticks limit, int size, Word pool, int unnamed);

    /// False if a quick count shows that the pool cannot fill the class.
    [[nodiscard]] bool may_fill() const;

    /// As `NogoodLearning::take_away`, for the rest. On success the class is in the owner's
    /// coloring.
    Ticks run();

private:
    struct Partial {
        Word chosen;
        /// Those that could join, and are still undecided or have been passed over.
        Word open;
        Word passed;
        int size;
        /// The culprits in the owner's list that the caller had yet to take one of, and how many of
        /// the rest's culprits it had seen.
        std::size_t first_inherited;
        std::size_t end_inherited;
        int seen;
    };

    [[nodiscard]] bool can_end_well(const Partial& partial) const;
    bool extend(Partial partial);
    bool branch(Partial& partial, std::size_t first_open);
    std::optional<Word> most_urgent(Partial& partial, std::size_t first_open);
    bool finish(const Partial& partial);

    NogoodLearning& owner_;
    Remainder& rest_;
    const Word* exclusions_;
    Ticks limit_;
    int size_;
    Word pool_;
    int unnamed_;
    Ticks least_ = unreachable;
};

}  // namespace mec

#endif
