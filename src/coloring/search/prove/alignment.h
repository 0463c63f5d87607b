// A bound from the chains of an order. The classes' weights, first to last, must cover each chain's
// weights in turn, like a common supersequence. Dynamic programming finds the cheapest that covers
// a few heavy chains, in time that is the product of their lengths.
//
// So long chains are cut into stretches, at edges that all of them pass. The stretches share no
// class, and their bounds add up.
#ifndef MEC_COLORING_SEARCH_PROVE_ALIGNMENT_H
#define MEC_COLORING_SEARCH_PROVE_ALIGNMENT_H

#include <cstdint>
#include <vector>

#include "coloring/search/state/coloring_technique.h"

namespace mec {

class Alignment : public ColoringTechnique {
public:
    /// The instance must have chains.
    Alignment(const Incumbent& board, Terminator& terminator);

    [[nodiscard]] bool finished() const override { return finished_; }
    /// It gains only when a whole table is filled.
    [[nodiscard]] bool promising(const Incumbent& board) const override {
        return board.gap_is_wide() && bound_ > board.bound() - board.bound() / 5;
    }

private:
    /// In units of 2^`shift_` ticks, rounded down.
    using Price = std::int64_t;
    using Prices = std::vector<Price>;

    void advance(Budget budget) override;
    [[nodiscard]] Price price_of(EdgeId e) const;
    void add_chain(Work most_work);
    bool fill_row(const std::vector<Prices>& chains);

    int shift_ = 0;
    /// What each edge is worth to the next chain.
    std::vector<double> lengths_;
    std::vector<EdgeId> cuts_;
    /// For each stretch, its part of each chain.
    std::vector<std::vector<Prices>> stretches_;

    /// The stretch in hand, and the sum of those before it.
    int stretch_ = 0;
    Price sum_ = 0;
    /// Its table has a cell for each choice of a prefix of each chain. A row runs along the first
    /// chain, and only the latest rows are kept.
    std::vector<Prices> rows_;
    Work row_ = 0;

    Ticks bound_ = incumbent_.bound();
    bool finished_ = false;
};

}  // namespace mec

#endif
