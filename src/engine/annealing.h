// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983), measured in work instead of time.
#ifndef MEC_ENGINE_ANNEALING_H
#define MEC_ENGINE_ANNEALING_H

#include <algorithm>
#include <cmath>

#include "engine/repair.h"

namespace mec {

/// A temperature that falls in a straight line as the work is done. At first it is cold.
class Cooling {
public:
    explicit Cooling(const Terminator& terminator) : terminator_(terminator) {}

    void reheat(Work length, double first, double last = 0.0) {
        length_ = std::max(Work{1}, length);
        end_ = terminator_.work() + length_;
        first_ = first;
        last_ = last;
    }

    [[nodiscard]] Work length() const { return length_; }
    /// The work count at which it is cold.
    [[nodiscard]] Work end() const { return end_; }
    [[nodiscard]] bool cold() const { return terminator_.work() >= end_; }

    /// By how much the next move may make things worse. To draw that first is Metropolis's test,
    /// and lets a move be given up as soon as it has failed.
    [[nodiscard]] double allowance(Random& random) const {
        const auto left = static_cast<double>(std::max(Work{0}, end_ - terminator_.work()));
        const double temperature = last_ + (first_ - last_) * left / static_cast<double>(length_);
        return -temperature * std::log(1.0 - random.uniform());
    }

private:
    const Terminator& terminator_;
    Work length_ = 1;
    Work end_ = 0;
    double first_ = 0.0;
    double last_ = 0.0;
};

/// One move under an objective that ranks slots, and that has
///
///     double energy() const;      // what the schedule is worth, the lower the better
///     bool is_acceptable() const; // whatever its energy
///     static constexpr double leeway;  // how far a move may overshoot while edges still wait
///
/// `disturb()` evicts or forces some edges, and is false if it cannot. A short repair follows. The
/// move is committed if no edge is left waiting and the energy has risen by no more than
/// `allowance`. Otherwise it is taken back.
template <class Objective, class Disturb>
bool try_move(Objective& schedule, Repair<Objective>& repair, double allowance,
              Terminator& terminator, Disturb disturb) {
    const double limit = schedule.energy() + allowance;
    bool kept = disturb();
    int steps_left = Tuning::Repair::longest_mending + 2 * schedule.waiting_count();
    kept = kept && repair.run_while(endless, [&] {
        return steps_left-- > 0 && schedule.energy() <= limit + Objective::leeway;
    });
    kept = kept && schedule.energy() <= limit && schedule.is_acceptable();
    repair.stakes().forget();
    if (kept) schedule.commit();
    terminator.spend(30 + (kept ? 0 : schedule.roll_back()));
    return kept;
}

}  // namespace mec

#endif
