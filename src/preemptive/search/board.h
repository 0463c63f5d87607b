// What the techniques of the search for a split schedule know together.
#ifndef MEC_PREEMPTIVE_SEARCH_BOARD_H
#define MEC_PREEMPTIVE_SEARCH_BOARD_H

#include <memory>
#include <utility>

#include "engine/portfolio/technique.h"
#include "preemptive/model/clock.h"
#include "preemptive/model/schedule.h"

namespace mec::preemptive {

/// A problem in ticks, and what is proved about it.
struct Task {
    const Demands& demands;
    const Clock& clock;
    Fabric fabric;
    Floor floor;
    /// The search stops once cost <= (1 + gap) * floor.cost.
    double gap = 0.0;
};

class Board {
public:
    struct Findings {
        /// Null if there is none.
        std::shared_ptr<const Schedule> schedule;
        double cost = 0.0;
    };

    /// `first` is the first schedule. The terminator's progress follows the cost.
    Board(const Task& task, Schedule first, Terminator& terminator);

    /// Nothing for a schedule that is too long to count in ticks.
    [[nodiscard]] Findings priced(Schedule schedule) const;
    void offer(Schedule schedule) { merge(priced(std::move(schedule))); }
    /// Of two schedules that cost the same, the one with fewer rounds stays.
    Gains merge(Findings findings);
    void set_floor(Floor floor) { task_.floor = floor; }

    [[nodiscard]] const Task& task() const { return task_; }
    [[nodiscard]] const Schedule& schedule() const { return *best_.schedule; }
    [[nodiscard]] double cost() const { return best_.cost; }
    [[nodiscard]] bool optimal() const { return is_within(cost(), 0.0); }
    [[nodiscard]] bool within_gap() const { return is_within(cost(), task_.gap); }
    [[nodiscard]] bool done() const { return within_gap() || terminator_.stopped(); }
    [[nodiscard]] Standing standing() const { return standing(best_); }
    [[nodiscard]] Standing standing(const Findings& findings) const;

private:
    [[nodiscard]] bool is_within(double cost, double gap) const;
    void report();

    Task task_;
    Terminator& terminator_;
    Findings best_;
};

}  // namespace mec::preemptive

#endif
