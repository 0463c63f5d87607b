// The working schedule: the edges that have a slot, those that wait for one, and a log that takes
// every change back to the last commit. It always keeps the model's resources, lists and order.
//
// An objective is a class that derives from `WorkingSchedule<itself>`. It follows each change
// through `entered` and `left`, and hides those of the defaults below that do not suit it. The
// engine's moves take it as a template parameter, so a default costs nothing.
#ifndef MEC_ENGINE_SCHEDULE_H
#define MEC_ENGINE_SCHEDULE_H

#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "base/tuning.h"
#include "engine/tables/partial_coloring.h"

namespace mec {

/// The unit in which moves are compared. Each objective chooses its own scale.
using Penalty = std::int64_t;

/// Rules a move out. No sum of other penalties comes near it.
inline constexpr Penalty forbidden = Penalty{1} << 35;

/// The slots from `first` on, and below `limit`.
struct SlotRange {
    Color first = 0;
    Color limit = 0;
};

template <class Objective>
class WorkingSchedule {
public:
    // What an objective may replace.

    /// If false, any slot that takes an edge is as good as another. Repair then stops at the first
    /// that has room, and otherwise looks at a sample. If true, it compares them all.
    static constexpr bool ranks_slots = false;
    /// It calls `has_room` or `is_free`, so the loads must be kept on any instance.
    static constexpr bool asks_for_room = false;
    void entered(EdgeId /*e*/, Color /*slot*/) {}
    void left(EdgeId /*e*/, Color /*slot*/) {}
    /// The objective's own limit on where an edge may go.
    [[nodiscard]] bool fits(EdgeId /*e*/, Color /*slot*/) const { return true; }
    /// Whether any edge fits the slot. None does from `open_limit()` on.
    [[nodiscard]] bool is_open(Color /*slot*/) const { return true; }
    [[nodiscard]] int open_limit() const { return slots(); }
    /// Where repair looks for a slot. Unless the instance is numbered or the objective ranks slots,
    /// the range must start at 0, and `e` must fit all of it.
    [[nodiscard]] SlotRange range(EdgeId /*e*/) const { return {0, slots()}; }
    /// What it costs to evict an edge before repair has raised its stake. At least 1. A heavy edge
    /// is usually harder to place.
    [[nodiscard]] int first_stake(EdgeId e) const {
        const int edges = instance().edge_count();
        return 1 + static_cast<int>(Tuning::Repair::stake_spread * (edges - e) / edges);
    }
    /// What `e`, which has no slot or is about to leave its own, would cost in `slot`.
    [[nodiscard]] Penalty entry_penalty(EdgeId /*e*/, Color /*slot*/) const { return 0; }
    /// What it costs, beyond its stake, to take an edge out of its slot.
    [[nodiscard]] Penalty exit_penalty(EdgeId /*e*/) const { return 0; }
    /// What comes on top for one that is too near to the entering edge, which keeps this distance.
    [[nodiscard]] Penalty partner_penalty(Distance /*least*/) const { return 0; }
    /// What comes on top if it is left to wait. It is asked only of the best moves, so it may be
    /// slow. It adds its steps to `work`.
    [[nodiscard]] Penalty waiting_penalty(EdgeId /*e*/, Work& /*work*/) const { return 0; }

    // The schedule itself.

    [[nodiscard]] const Instance& instance() const { return coloring_.instance(); }
    [[nodiscard]] const PartialColoring& coloring() const { return coloring_; }
    /// `none` for an edge without a slot.
    [[nodiscard]] Color slot_of(EdgeId e) const { return coloring_.color(e); }
    [[nodiscard]] int slots() const { return coloring_.capacity(); }

    /// `e` fits the slot, and its list allows it.
    [[nodiscard]] bool takes(EdgeId e, Color slot) const {
        return objective().fits(e, slot) && instance().lists().allows(e, slot);
    }
    /// No resource of `e` is full there.
    [[nodiscard]] bool has_room(EdgeId e, Color slot) const {
        return coloring_.used().first_free(instance().resources(e), slot, slot + 1) != none;
    }
    /// `e`, which has no slot, can be placed there as things are.
    [[nodiscard]] bool is_free(EdgeId e, Color slot) const {
        return takes(e, slot) && has_room(e, slot) &&
               instance().order().allows(e, slot, coloring_.colors());
    }
    /// Visits the slots of the range that the list of `e` allows, while `visit` is true.
    template <class Visit>
    void visit_slots(EdgeId e, SlotRange range, Visit visit) const {
        if (!instance().lists().has_list(e)) {
            for (Color slot = range.first; slot < range.limit && visit(slot);) ++slot;
            return;
        }
        for (const Color slot : instance().lists().of(e)) {
            if (slot >= range.limit || (slot >= range.first && !visit(slot))) return;
        }
    }

    /// `is_free(e, slot)` must hold once all edges of the move are in place.
    void place(EdgeId e, Color slot) {
        remember(e);
        assign(e, slot);
    }
    /// Takes `e` out of its slot, and does not make it wait.
    void lift(EdgeId e) {
        remember(e);
        unassign(e);
    }
    void evict(EdgeId e) {
        lift(e);
        wait(e);
    }
    /// See `PartialColoring::flip_chain`. The objective is not told, so it must not rank slots, and
    /// every edge on the chain must fit both.
    int flip_chain(Vertex v, Color a, Color b) {
        static_assert(!Objective::ranks_slots);
        Color next = a;
        for (auto hop = coloring_.hop(v, next); hop.edge != none;
             hop = coloring_.hop(hop.to, next)) {
            remember(hop.edge);
            next ^= a ^ b;
        }
        return coloring_.flip_chain(v, a, b);
    }

    /// Waiting edges are served heaviest first, unless this gives another order of all edges.
    void serve_in_turn(const std::vector<EdgeId>& turn) {
        turn_ = turn;
        ranks_.resize(turn.size());
        for (int rank = 0; rank < count(turn); ++rank) ranks_[turn[rank]] = rank;
    }
    /// `e` must have no slot.
    void wait(EdgeId e) { waiting_.push(turn_.empty() ? e : ranks_[e]); }
    [[nodiscard]] int waiting_count() const { return count(waiting_); }
    [[nodiscard]] EdgeId next_waiting() const {
        return turn_.empty() ? waiting_.top() : turn_[waiting_.top()];
    }
    /// Takes `next_waiting()` out of the queue.
    void stop_waiting() { waiting_.pop(); }

    /// Forgets the log, and the queue.
    void commit() {
        for (const auto& [e, slot] : log_) logged_[e] = false;
        log_.clear();
        while (!waiting_.empty()) waiting_.pop();
    }

    /// Returns the work done.
    Work roll_back() {
        for (const auto& [e, slot] : log_) {
            if (slot_of(e) != none && slot_of(e) != slot) unassign(e);
        }
        for (const auto& [e, slot] : log_) {
            if (slot_of(e) != slot) assign(e, slot);
        }
        const Work work = (4 + 2 * coloring_.hop_work()) * count(log_);
        commit();
        return work;
    }

    /// Replaces everything by a valid coloring, and commits. An edge with `none`, or past the end
    /// of `coloring`, gets no slot. False if the terminator stops it first, after which only `load`
    /// is of use.
    bool load(const Coloring& coloring, Terminator& terminator) {
        commit();
        const Work step = 2 + coloring_.hop_work() / 2;
        for (EdgeId e = instance().edge_count() - 1; e >= 0; --e) {
            if (slot_of(e) == none) continue;
            unassign(e);
            if (terminator.spend(step)) return false;
        }
        for (EdgeId e = 0; e < count(coloring); ++e) {
            if (coloring[e] != none) assign(e, coloring[e]);
            if (terminator.spend(step)) return false;
        }
        return true;
    }

protected:
    /// No edge has a slot, or waits. The instance must outlive this. With `by_exclusions`, repair
    /// uses `ExclusionMoves`, and nothing else may ask for room. The instance must then be a vertex
    /// coloring.
    WorkingSchedule(const Instance& instance, int slots, Terminator& terminator,
                    bool by_exclusions = false)
        : coloring_(instance, slots, terminator, by_exclusions), logged_(instance.edge_count()) {}

private:
    [[nodiscard]] const Objective& objective() const {
        return static_cast<const Objective&>(*this);
    }

    void assign(EdgeId e, Color slot) {
        coloring_.assign(e, slot);
        static_cast<Objective&>(*this).entered(e, slot);
    }
    void unassign(EdgeId e) {
        const Color slot = slot_of(e);
        coloring_.unassign(e);
        static_cast<Objective&>(*this).left(e, slot);
    }
    void remember(EdgeId e) {
        if (logged_[e]) return;
        logged_[e] = true;
        log_.emplace_back(e, slot_of(e));
    }

    PartialColoring coloring_;
    std::priority_queue<int, std::vector<int>, std::greater<>> waiting_;
    std::vector<EdgeId> turn_;
    std::vector<int> ranks_;
    /// The slot that each changed edge had at the last commit.
    std::vector<std::pair<EdgeId, Color>> log_;
    std::vector<bool> logged_;
};

}  // namespace mec

#endif
