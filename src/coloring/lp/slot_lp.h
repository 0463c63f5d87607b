// The slot linear program as a lower bound that improves for as long as it is given work.
//
// It solves models of growing size, each a relaxation of the whole program and each from where the
// last one ended. So a large input gets a valid, weaker bound in bounded time and memory.
// docs/lp.md states the program and its dual.
#ifndef MEC_COLORING_LP_SLOT_LP_H
#define MEC_COLORING_LP_SLOT_LP_H

#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "coloring/lp/odd_set_rows.h"
#include "coloring/lp/slot_selection.h"

namespace mec {

class SlotSolver;

class SlotLp {
public:
    /// Keeps references to all but `max_colors`. It builds no model yet. Time O(m).
    SlotLp(const Instance& instance, const Levels& levels, std::optional<int> max_colors,
           Terminator& terminator);
    ~SlotLp();
    SlotLp(const SlotLp&) = delete;
    SlotLp& operator=(const SlotLp&) = delete;

    /// Goes on from where it left off, until the budget is spent, the terminator says stop or it
    /// is `solved()`. It overshoots by one step at most, which grows with the work done so far.
    ///
    /// Throws `library_failure` if GLPK fails; the bound then stays, and it is `solved()`.
    void improve(Work budget);

    /// No coloring within `max_colors` costs less. Never below the degree bound.
    [[nodiscard]] Ticks bound() const { return bound_; }

    /// Has `watcher` called with the present solver whenever that raises the bound.
    void watch(std::function<void(const SlotSolver&)> watcher) { watcher_ = std::move(watcher); }
    /// The edge of each of the present model's first demands.
    [[nodiscard]] const std::vector<EdgeId>& edges() const { return edges_; }

    /// There is nothing more to gain, or the largest model is done.
    [[nodiscard]] bool solved() const { return solved_; }

    /// The whole program, with its odd sets, once that is the model and no set is left to add.
    [[nodiscard]] const SlotSolver* whole_program() const;
    /// No finer model is left to try.
    [[nodiscard]] bool finishing() const { return finishing_; }
    /// It is too early for `cumulative_slots()` to say much.
    [[nodiscard]] bool warming_up() const;

    /// For each level before `closed()`, the slots that the best fractional solution so far buys
    /// at that level or heavier. Never below the degree bound's count, which is all that it holds
    /// at first. The values settle later than the bound does, so round them with a tolerance.
    [[nodiscard]] std::vector<double> cumulative_slots() const;

private:
    void advance(Work budget);
    [[nodiscard]] bool nearly_done() const;
    bool tighten();
    void start(Selection selection);

    const Instance& instance_;
    const Levels& levels_;
    Terminator& terminator_;
    std::vector<EdgeId> leaders_;
    std::optional<int> max_colors_;
    Ticks degree_bound_;
    Ticks bound_;
    bool solved_;
    std::function<void(const SlotSolver&)> watcher_;

    std::optional<OddSetRows> odd_sets_;
    /// Of the present model: its place among the sizes, its edges, and the bound before it.
    int size_ = none;
    bool largest_ = false;
    bool complete_ = false;
    bool all_edges_ = false;
    std::vector<EdgeId> edges_;
    Ticks start_bound_ = 0;
    bool finishing_ = false;
    std::unique_ptr<SlotSolver> solver_;
    /// The solution that goes with the bound.
    std::vector<Level> tiers_;
    std::vector<double> slots_;
};

}  // namespace mec

#endif
