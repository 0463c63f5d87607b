// What the search knows: the best coloring, the best bound, and the least cap that each slot needs.
// It is the only place where optimality is decided.
//
// The portfolio's incumbent is its board. Each technique works on a copy of its own, which takes in
// the board's findings before a run, and hands back its own afterwards.
#ifndef MEC_COLORING_SEARCH_STATE_INCUMBENT_H
#define MEC_COLORING_SEARCH_STATE_INCUMBENT_H

#include <mec/result.h>

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "base/tuning.h"
#include "coloring/search/state/caps.h"
#include "engine/portfolio/technique.h"

namespace mec {

struct Guide;

/// What a search is asked for.
struct Goal {
    /// At least the instance's `least_colors`.
    std::optional<int> max_colors{};
    /// Stop once cost <= (1 + gap) * bound.
    double gap = 0.0;
    /// Stop once it is known whether the optimum is above this.
    std::optional<Ticks> threshold{};
    /// The instance is a side problem, whose cost and bound the caller must not be told.
    bool quiet = false;
    Tuning tuning{};
};

/// What can prove more than the degree bound, the plainest first.
enum class Proof { odd_sets, lp, search };

class Incumbent {
public:
    struct Findings {
        /// Null, and at a price above any, until there is one.
        std::shared_ptr<const Coloring> coloring;
        Ticks price = above_any_price;
        double cost = 0.0;
        /// It holds for the colorings that are cheaper than `floor_cutoff`.
        Caps floor;
        Ticks floor_cutoff = above_any_price;
        /// The best bound of each `Proof`.
        std::array<Ticks, 3> proved{};
        std::shared_ptr<const Guide> guide;
    };

    /// Starts from the degree bound, and no coloring. The instance must have an edge.
    Incumbent(const Instance& instance, const Levels& levels, const Goal& goal,
              Terminator& terminator);
    /// A technique's copy, which keeps no trace.
    Incumbent(const Incumbent& board, Terminator& terminator);

    // Each throws `internal` if the bound ends above the best cost, which shows a fault.

    /// Keeps a valid coloring if it is the cheapest so far and within `max_colors`.
    void offer(Coloring coloring);
    /// No coloring costs less.
    void raise_bound(Ticks bound, Proof proof = Proof::search);
    /// A floor from the search need hold only for the colorings that are cheaper than the best.
    void raise_floor(const Caps& floor, Proof proof = Proof::search);
    Gains merge(const Findings& findings);
    void set_guide(Guide guide);
    /// Keeps the useful slots, and those that a list names. It must not have been copied yet.
    void drop_useless_slots();

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Levels& levels() const { return levels_; }
    [[nodiscard]] const Goal& goal() const { return goal_; }
    [[nodiscard]] const Findings& findings() const { return known_; }
    /// Some optimal coloring has no more classes than this.
    [[nodiscard]] int slots() const { return count(known_.floor); }
    /// Under an order, far fewer may do for the colorings that are cheaper than the best.
    [[nodiscard]] int useful_slots() const;
    [[nodiscard]] const Caps& floor() const { return known_.floor; }
    /// Null until the slot program has run.
    [[nodiscard]] const Guide* guide() const { return known_.guide.get(); }

    [[nodiscard]] bool has_coloring() const { return known_.coloring != nullptr; }
    /// In the form that `fit_into` gives.
    [[nodiscard]] const Coloring& coloring() const { return *known_.coloring; }
    [[nodiscard]] Ticks price() const { return known_.price; }
    [[nodiscard]] Ticks bound() const { return bound_; }
    /// In the user's unit.
    [[nodiscard]] double cost() const { return known_.cost; }
    [[nodiscard]] double lower_bound() const { return lower_bound_by(Proof::search); }
    /// The bound, had there been no proof after this one in the list.
    [[nodiscard]] Ticks bound_by(Proof proof) const;
    [[nodiscard]] double lower_bound_by(Proof proof) const;

    [[nodiscard]] bool optimal() const { return bound_ == price(); }
    [[nodiscard]] bool within_gap() const { return within_gap(known_, bound_); }
    /// Of the bound.
    [[nodiscard]] double relative_gap() const {
        return static_cast<double>(price() - bound_) / static_cast<double>(bound_);
    }
    [[nodiscard]] bool gap_is_wide() const { return relative_gap() > Tuning::Table::wide_gap; }
    /// The goal is met, or the terminator has stopped the run.
    [[nodiscard]] bool done() const { return meets_goal(known_, bound_) || terminator_.stopped(); }
    [[nodiscard]] Standing standing() const { return standing(known_); }
    [[nodiscard]] Standing standing(const Findings& findings) const;

    [[nodiscard]] const std::vector<TracePoint>& trace() const { return trace_; }

private:
    static constexpr Ticks above_any_price = Ticks{1} << 126;

    [[nodiscard]] double in_unit(Ticks bound, const Findings& findings) const;
    [[nodiscard]] bool within_gap(const Findings& findings, Ticks bound) const;
    [[nodiscard]] bool meets_goal(const Findings& findings, Ticks bound) const;
    [[nodiscard]] bool is_cheaper(Ticks price, double cost) const;
    void take_floor(const Caps& floor, Ticks cutoff);
    void update();
    void record();

    const Instance& instance_;
    const Levels& levels_;
    Goal goal_;
    Terminator& terminator_;
    Findings known_;
    Ticks bound_ = 0;
    double degree_bound_ = 0.0;
    std::vector<TracePoint> trace_;
};

}  // namespace mec

#endif
