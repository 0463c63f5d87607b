// One case of a proof: the colorings that agree with the splits above it.
#ifndef MEC_VERIFY_CERTIFICATE_CASE_H
#define MEC_VERIFY_CERTIFICATE_CASE_H

#include <optional>
#include <vector>

#include "coloring/lp/slot_model.h"
#include "verify/certificate/leaves.h"

namespace mec::certificate {

/// What all cases share.
struct Ground {
    const Instance& instance;
    const Levels& levels;
    /// Those of the whole slot program, ascending. The others fit wherever these go.
    std::vector<EdgeId> edges;
    /// That program's tiers and their prices, and nothing else of it.
    SlotModel tiers;
    /// No coloring has more classes.
    int slots = 0;
};

class Case {
public:
    /// `lemmas` may name only the ground's edges. `ground` must outlive the case.
    Case(const Ground& ground, Floor floor, std::vector<int> lemmas);

    /// The first or the `second` case of a split, whose node is `home`.
    [[nodiscard]] Case below(const Split& split, bool second, int home, Proof& proof) const;

    /// A lemma on the ground's edges.
    void add(int lemma) { lemmas_.push_back(lemma); }
    /// Whether such a lemma shows more than the floor has.
    [[nodiscard]] bool gains_from(const Lemma& lemma) const;
    /// Brings the floor up to date with the lemmas and the groups.
    void raise_floor(const Proof& proof);
    /// The floor needs more classes of some weight than the case has.
    [[nodiscard]] bool impossible() const;

    /// Demand i is `groups()[i]`, and resource i + 1 is `lemmas()[i]`.
    [[nodiscard]] SlotModel model(const Proof& proof) const;

    [[nodiscard]] const Ground& ground() const { return *ground_; }
    [[nodiscard]] const Floor& floor() const { return floor_; }
    [[nodiscard]] const std::vector<int>& lemmas() const { return lemmas_; }
    /// The edges that share a class, as places among the ground's. Both lists ascend.
    [[nodiscard]] std::vector<std::vector<int>> groups() const;
    /// A split on a pair lies above it.
    [[nodiscard]] bool paired() const { return paired_; }
    [[nodiscard]] int depth() const { return depth_; }
    /// The most classes that have this level or a heavier one.
    [[nodiscard]] int most(Level level) const;

private:
    /// The levels of the lemma's edges, each as heavy as its group. Ascending.
    [[nodiscard]] std::vector<Level> heights(const Lemma& lemma) const;
    [[nodiscard]] int place(EdgeId e) const;
    [[nodiscard]] int tier(Level level) const;

    const Ground* ground_;
    Floor floor_;
    /// The splits of which it is the lighter case.
    std::vector<ClassSplit> ceilings_;
    std::vector<int> lemmas_;
    /// For each place, the first of its group.
    std::vector<int> leaders_;
    bool paired_ = false;
    int depth_ = 0;
};

}  // namespace mec::certificate

#endif
