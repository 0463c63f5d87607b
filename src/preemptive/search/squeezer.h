// A local search that shortens a schedule, one attempt after another.
//
// An attempt sets an earlier end, and may also drop a round or cut one in two. The rounds are made
// to fit, which leaves some edges short, and the mender gets some work to serve them. If it fails,
// the schedule is as before, and the next attempt asks for less.
#ifndef MEC_PREEMPTIVE_SEARCH_SQUEEZER_H
#define MEC_PREEMPTIVE_SEARCH_SQUEEZER_H

#include <optional>

#include "preemptive/search/mender.h"

namespace mec::preemptive {

class Squeezer {
public:
    /// The demands and the terminator must outlive this.
    Squeezer(const Demands& demands, Fabric fabric, Floor floor, Terminator& terminator);

    /// It has the memory for a schedule of so many rounds.
    static bool can_hold(const Demands& demands, int rounds);

    void start_from(const Schedule& schedule);

    /// Goes on for `budget` work, or until it is at the floor. Without a setup, it goes on to drop
    /// rounds there.
    void advance(Work budget);

    [[nodiscard]] double cost() const { return cost_; }
    [[nodiscard]] Schedule schedule() const { return best_->schedule(); }

private:
    enum Kind { shrink, drop, cut };

    [[nodiscard]] bool at_floor() const;
    void begin_attempt();
    void end_attempt(bool mended);
    void drop_round();
    void cut_round();
    bool fit_to(double end);
    void change_lengths(std::vector<int>& rounds, Time length, Time change);
    void tidy();

    const Demands& demands_;
    Fabric fabric_;
    Floor floor_;
    Terminator& terminator_;
    Random random_;
    Mender mender_;
    std::optional<WorkingSchedule> best_;
    double cost_ = 0.0;
    std::optional<WorkingSchedule> trial_;
    Kind kind_ = shrink;
    /// The work that the attempt at hand has left.
    Work patience_ = 0;
    /// What the next attempt asks for, as a share of the cost.
    double stride_ = 0.0;
    double effort_ = 1.0;
};

}  // namespace mec::preemptive

#endif
