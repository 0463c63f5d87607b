// A complete search where a class holds few edges, under `max_size` or among a few vertices. It
// takes the classes away one by one, lightest first.
//
// Each class must be nearly full, so it has few edges to choose from: those between its leader and
// the last one, and the leftovers. When a choice fails, the search finds the few leftovers that are
// to blame. Every later choice that leads to the same entry of `Remainders` must take one of them.
// A choice affects only the next few classes, so what is learnt serves many paths.
#ifndef MEC_COLORING_SEARCH_NOGOODS_NOGOOD_LEARNING_H
#define MEC_COLORING_SEARCH_NOGOODS_NOGOOD_LEARNING_H

#include <optional>
#include <vector>

#include "coloring/search/nogoods/remainders.h"
#include "coloring/search/state/incumbent.h"

namespace mec {

class NogoodLearning {
public:
    /// The most edges in a class, if that and the instance are small enough for this search. No
    /// rule but `max_size` may let a class have several users of a resource.
    static std::optional<int> class_size(const Instance& instance);

    /// The incumbent must have a coloring, and its instance a `class_size`.
    NogoodLearning(Incumbent& incumbent, Terminator& terminator);

    /// Raises the bound and offers colorings. It skips what earlier calls have settled.
    void advance(Work budget);

    /// It can do no more.
    [[nodiscard]] bool finished() const;

private:
    class Choice;
    struct Culprits {
        Word edges;
        int index;
    };

    // Each gives a price below `limit` that it could not refute, or else a bound from `limit` up.
    Ticks take_away(Remainder& remainder, Word leftovers, Ticks limit);
    Ticks take_class(Remainder& remainder, Word leftovers, Ticks limit, EdgeId leader, int size);
    Ticks take_or_learn(Remainder& remainder, Word leftovers, Ticks limit);

    Ticks leave_unrefuted(const Remainder& remainder);
    void settle(Remainder& remainder, Ticks limit);
    [[nodiscard]] bool out_of_work() const {
        return terminator_.work() > deadline_ || terminator_.stopped();
    }

    Incumbent& incumbent_;
    Terminator& terminator_;
    int class_size_;
    Remainders remainders_;
    Remainder& whole_;
    Ticks first_step_;
    Work deadline_ = 0;
    int learnt_ = 0;
    /// Take it as a failure if a word cannot hold the edges in play. What follows is then no bound.
    bool strict_ = false;
    /// For each choice in the making, the culprits that it has yet to take one of.
    std::vector<Culprits> open_;

    /// Look one class ahead only, and take what is known of the rest as the truth.
    bool glancing_ = false;

    /// The classes of the last success, each named by its leader, and how many edges they have.
    Coloring coloring_;
    int colored_ = 0;
};

}  // namespace mec

#endif
