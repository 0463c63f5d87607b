// The two things that the leaf of a proof is made of: a floor, and multipliers.
#ifndef MEC_VERIFY_CERTIFICATE_LEAVES_H
#define MEC_VERIFY_CERTIFICATE_LEAVES_H

#include <vector>

#include "coloring/lp/slot_model.h"
#include "verify/certificate/proof.h"

namespace mec::certificate {

/// The least level of each class, by rank, and the lemmas that show it.
///
/// The first i * capacity + 1 edges of a lemma do not fit in i classes. So the class of rank i,
/// from 0, is as heavy as the last of them.
class Floor {
public:
    /// Makes the classes up to `slot` at least this heavy. Tells whether that is news.
    bool raise(Color slot, Level level);
    /// The same for what a lemma shows, whose edges are at these ascending `levels`.
    bool raise(int lemma, int capacity, const std::vector<Level>& levels);

    /// Ascending. Later classes may be empty.
    [[nodiscard]] const std::vector<Level>& levels() const { return levels_; }
    /// How many classes have this level or a heavier one.
    [[nodiscard]] int reach(Level level) const;
    /// A leaf without multipliers, whose bound is the floor's price.
    [[nodiscard]] Leaf leaf(const Levels& levels) const;

private:
    std::vector<Level> levels_;
    std::vector<int> witnesses_;
};

/// The degree bound's floor. Its lemmas join `proof`.
Floor degree_floor(const Instance& instance, const Levels& levels, Proof& proof,
                   Terminator& terminator);

/// Raises `floor` by the odd sets that it finds in about `budget`. Classes must be matchings.
void raise_by_odd_sets(Floor& floor, const Instance& instance, const Levels& levels, Proof& proof,
                       Work budget, Terminator& terminator);

/// The leaf of a floor, with the multipliers of `dual` if those raise its bound. They get no more
/// digits than it takes to prove `enough`. Resource i + 1 of `model` is `lemmas[i]`.
///
/// The model's first resource stands for the floor, and its limits for the splits above the leaf.
/// The checker works the multipliers of both out for itself, at least as well, so a leaf has none.
Leaf with_multipliers(Leaf floor, const SlotModel& model, const SlotSolution& dual,
                      const std::vector<int>& lemmas, const Levels& levels, Ticks enough);

}  // namespace mec::certificate

#endif
