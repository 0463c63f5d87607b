// The least level of each class, by rank, and the lemmas that show it.
//
// The first i * capacity + 1 edges of a lemma do not fit in i classes. So the class of rank i, from
// 0, is as heavy as the last of them.
#ifndef MEC_VERIFY_CERTIFICATE_FLOOR_H
#define MEC_VERIFY_CERTIFICATE_FLOOR_H

#include <vector>

#include "verify/certificate/proof.h"

namespace mec::certificate {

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

}  // namespace mec::certificate

#endif
