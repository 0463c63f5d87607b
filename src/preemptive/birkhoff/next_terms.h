// The terms that are worth taking next from what is left of a matrix.
//
// A term can only account for so much information, so the best one leaves a matrix that takes
// fewest bits to write down. An entry takes the digits of its value, and a few more for being there
// at all. One that equals another takes only enough to name that one. This prefers large
// coefficients, entries that vanish, and entries that become equal, which one later term can clear
// together. For a given coefficient, the best permutation is an assignment, found by auction.
#ifndef MEC_PREEMPTIVE_BIRKHOFF_NEXT_TERMS_H
#define MEC_PREEMPTIVE_BIRKHOFF_NEXT_TERMS_H

#include <cstdint>
#include <functional>
#include <vector>

#include "base/random.h"
#include "preemptive/birkhoff/square.h"

namespace mec::preemptive {

class NextTerms {
public:
    /// Hears of a term, as its coefficient and each row's entry, and of the bits that it leaves.
    using Listener = std::function<void(Time, const std::vector<EdgeId>&, float)>;

    /// `presence` is the bits that an entry takes besides its digits. The square and the terminator
    /// must outlive this.
    NextTerms(const Square& square, float presence, Terminator& terminator);

    /// Each term empties an entry of `left`.
    void list(const std::vector<Time>& left, const Listener& listen);

    /// It lists every permutation, and not just a choice.
    [[nodiscard]] bool exhaustive() const { return square_.order <= 5; }

private:
    /// The entries that have one value.
    struct Tally {
        Time key = none;
        int entries = 0;
        /// The matrix at hand has the value, so it keeps its place while a term is tried.
        bool held = false;
    };

    Tally& tally(Time value);
    [[nodiscard]] float bits(Time value, bool repeated) const;
    float add(Time value);
    float remove(Time value);
    void offer(const std::vector<EdgeId>& entries);
    void offer_all(std::vector<EdgeId>& entries, unsigned taken);
    bool offer_best(Time coefficient);
    void offer_frequent(const std::vector<Time>& values);
    void offer_large(const std::vector<Time>& values);

    const Square& square_;
    float presence_;
    Terminator& terminator_;
    Random random_;
    /// Values that agree but for so many last binary digits count as equal.
    int blur_ = 0;
    /// A hash table.
    std::vector<Tally> tallies_;
    std::vector<float> gains_;

    // Of the matrix at hand.
    const std::vector<Time>* left_ = nullptr;
    const Listener* listen_ = nullptr;
    std::vector<float> own_bits_;
    float total_bits_ = 0.0F;
    float name_bits_ = 0.0F;
};

}  // namespace mec::preemptive

#endif
