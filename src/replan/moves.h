// Replanning as an objective of the engine. A schedule is worth its moves, the old edges that are
// not at home, plus its cost at a rate of exchange.
#ifndef MEC_REPLAN_MOVES_H
#define MEC_REPLAN_MOVES_H

#include "engine/schedule.h"
#include "model/class_weights.h"
#include "replan/replanning.h"

namespace mec {

/// What steers the search, beside the moves.
struct Steering {
    /// The moves that the price of the heaviest edge is worth.
    double rate = 0.0;
    /// Empty, or for each class the heaviest level that it may take. Later classes are closed.
    std::vector<Level> caps{};
    /// Make room for an edge by pushing its successors back, rather than its predecessors ahead.
    bool pushes_later = false;
    /// A schedule that costs more is not acceptable.
    Ticks ceiling = Ticks{1} << 126;
};

class MoveCounting : public WorkingSchedule<MoveCounting> {
public:
    static constexpr Penalty one_move = 100;

    MoveCounting(const Replanning& problem, Terminator& terminator);

    // For the engine.
    static constexpr bool ranks_slots = true;
    static constexpr int noise = one_move / 2;
    static constexpr double leeway = 1.5;
    void entered(EdgeId e, Color c);
    void left(EdgeId e, Color c);
    [[nodiscard]] bool fits(EdgeId e, Color c) const {
        const std::vector<Level>& caps = steering.caps;
        return c >= problem_.earliest[e] && c < slots() &&
               (caps.empty() || (c < count(caps) && problem_.levels.of(e) >= caps[c]));
    }
    [[nodiscard]] SlotRange range(EdgeId e) const;
    [[nodiscard]] int first_stake(EdgeId e) const;
    [[nodiscard]] Penalty entry_penalty(EdgeId e, Color c) const {
        const double rise = one_move * steering.rate * weights_.rise(e, c) / heaviest_;
        return (c == problem_.homes[e] ? 0 : one_move) + static_cast<Penalty>(rise);
    }
    [[nodiscard]] Penalty exit_penalty(EdgeId e) const {
        return slot_of(e) != problem_.homes[e] ? 0 : problem_.has_run(e) ? forbidden : one_move;
    }
    [[nodiscard]] Penalty partner_penalty(Distance least) const;
    [[nodiscard]] Penalty waiting_penalty(EdgeId e, Work& work) const;
    [[nodiscard]] double energy() const;
    [[nodiscard]] bool is_acceptable() const { return weights_.cost() <= steering.ceiling; }

    [[nodiscard]] const Replanning& problem() const { return problem_; }
    [[nodiscard]] const ClassWeights& weights() const { return weights_; }
    /// Placed or not.
    [[nodiscard]] int moves() const { return moves_; }
    /// The placed edges that are new or have moved.
    [[nodiscard]] const std::vector<EdgeId>& strays() const { return strays_[0]; }

    Steering steering;

private:
    const Replanning& problem_;
    /// The highest price, or 1 if that is 0.
    double heaviest_;
    ClassWeights weights_;
    IndexedSets strays_;
    int moves_;
};

}  // namespace mec

#endif
