// Finds slots for the waiting edges of a working schedule. An edge that has no free slot takes one
// by force, in the way that suits the instance, and those that it evicts wait in turn.
#ifndef MEC_ENGINE_REPAIR_H
#define MEC_ENGINE_REPAIR_H

#include <optional>
#include <utility>
#include <vector>

#include "engine/ejection_chains.h"
#include "engine/exclusion_moves.h"
#include "engine/kempe_moves.h"

namespace mec {

template <class Objective>
class Repair {
public:
    /// Keeps references to all three.
    Repair(Objective& schedule, Random& random, Terminator& terminator)
        : schedule_(schedule),
          random_(random),
          terminator_(terminator),
          stakes_(schedule),
          kempe_(schedule, stakes_, random, work_) {
        if (schedule.coloring().bare()) {
            exclusions_.emplace(schedule, stakes_, random, work_, terminator);
        } else if (Objective::ranks_slots || !schedule.instance().plain()) {
            chains_.emplace(schedule, stakes_, random, work_);
        }
    }
    Repair(const Repair&) = delete;
    Repair& operator=(const Repair&) = delete;

    /// True once no edge waits. Gives up when `patience` work has passed without a new low in the
    /// number of waiting edges, or when the work count reaches `deadline`.
    bool run(Work patience, Work deadline) {
        return run_while(deadline, [&] { return terminator_.work() - last_progress_ <= patience; });
    }

    /// The same, but it gives up once `may_force()` is false. The next waiting edge is then the one
    /// at which it did.
    template <class MayForce>
    bool run_while(Work deadline, MayForce may_force) {
        contested_.clear();
        int fewest = schedule_.waiting_count();
        last_progress_ = terminator_.work();
        while (schedule_.waiting_count() > 0) {
            const Work work = std::exchange(work_, 0) + 6 + schedule_.coloring().hop_work() / 2;
            if (terminator_.spend(work) || terminator_.work() > deadline) return false;
            if (!insert(schedule_.next_waiting(), may_force)) return false;
            if (schedule_.waiting_count() < fewest) {
                fewest = schedule_.waiting_count();
                last_progress_ = terminator_.work();
                contested_.clear();
            }
        }
        terminator_.spend(std::exchange(work_, 0));
        return true;
    }

    /// Puts `e`, which has no slot and does not wait, into `slot`, and raises its stake so that it
    /// stays. False if it cannot go there. The objective must rank slots.
    bool force(EdgeId e, Color slot) {
        if (slot < 0 || slot >= schedule_.slots() || !schedule_.takes(e, slot)) return false;
        const std::vector<Move>& moves = chains_.value().plan(e, slot);
        apply(moves);
        stakes_.raise(e);
        return !moves.empty();
    }

    /// The edges that the last run fought over since its last progress, in no order and with
    /// repeats.
    [[nodiscard]] const std::vector<EdgeId>& contested() const { return contested_; }
    Stakes<Objective>& stakes() { return stakes_; }

private:
    /// False if the edge still waits.
    template <class MayForce>
    bool insert(EdgeId e, MayForce may_force) {
        const int reach = chains_ ? 0 : schedule_.range(e).limit;
        const Color free = chains_ ? chains_->survey(e) : first_free(e, reach);
        if (free != none) {
            schedule_.stop_waiting();
            schedule_.place(e, free);
            return true;
        }
        if (!(chains_       ? chains_->has_slot()
              : exclusions_ ? exclusions_->has_slot()
                            : reach > 0) ||
            !may_force())
            return false;
        note_contest(e);
        if (chains_) {
            const std::vector<Move>& moves = chains_->plan(e);
            if (moves.empty()) return false;
            schedule_.stop_waiting();
            apply(moves);
        } else if constexpr (!Objective::ranks_slots) {
            schedule_.stop_waiting();
            exclusions_ ? exclusions_->force(e) : kempe_.force(e, reach);
        }
        return true;
    }

    Color first_free(EdgeId e, int reach) {
        if (exclusions_) return exclusions_->survey(e, reach);
        const auto [u, v] = schedule_.instance().edge(e);
        work_ += words_for(reach) / 4;
        return schedule_.coloring().used().first_free(u, v, 0, reach);
    }

    void note_contest(EdgeId e) {
        if (count(contested_) < Tuning::Repair::contests_kept) {
            contested_.push_back(e);
        } else {
            contested_[random_.below(Tuning::Repair::contests_kept)] = e;
        }
    }

    void apply(const std::vector<Move>& moves) {
        const Work use_work = 2 + 2 * schedule_.coloring().hop_work();
        for (const auto [edge, slot] : moves) {
            if (slot == none) {
                schedule_.evict(edge);
                stakes_.raise_to(moves.front().edge, stakes_[edge]);
                stakes_.raise(edge);
            } else if (edge != moves.front().edge) {
                schedule_.lift(edge);
            }
            work_ += 4 + use_work * schedule_.instance().resources(edge).size();
        }
        for (const auto [edge, slot] : moves) {
            if (slot != none) schedule_.place(edge, slot);
        }
    }

    Objective& schedule_;
    Random& random_;
    Terminator& terminator_;
    /// Not yet reported to the terminator.
    Work work_ = 0;
    Work last_progress_ = 0;
    Stakes<Objective> stakes_;
    KempeMoves<Objective> kempe_;
    std::optional<EjectionChains<Objective>> chains_;
    std::optional<ExclusionMoves<Objective>> exclusions_;
    std::vector<EdgeId> contested_;
};

}  // namespace mec

#endif
