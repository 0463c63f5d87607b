// Rounds that end within a window, and a search for those that serve most.
//
// With the other rounds fixed, a round's best matching is the heaviest one on what they leave, and
// the best way for two rounds to share their time is found by selection. A move takes a few rounds
// out, cuts their time anew into one round more or fewer or as many, and repeats those two steps.
#ifndef MEC_PREEMPTIVE_WINDOW_FILLING_H
#define MEC_PREEMPTIVE_WINDOW_FILLING_H

#include <vector>

#include "base/random.h"
#include "preemptive/model/schedule.h"
#include "preemptive/window/most_served.h"

namespace mec::preemptive {

class Filling {
public:
    /// As much of `rounds` as fits, in their order. The window and the terminator must outlive
    /// this.
    Filling(const Window& window, const Schedule& rounds, Terminator& terminator);

    [[nodiscard]] const Schedule& rounds() const { return rounds_; }
    [[nodiscard]] double served() const;

    /// Gives each round in turn its best matching.
    void rematch_all();
    /// It may make things worse.
    void move(Random& random);

private:
    [[nodiscard]] double left(EdgeId e) const {
        return std::max(0.0, window_->wanted[e] - real(covered_[e]));
    }
    void cover(const Round& round, int sign);
    void rematch(Round& round);
    void share_time(Round& first, Round& second);

    const Window* window_;
    Terminator* terminator_;
    Schedule rounds_;
    /// The lengths of each edge's rounds together.
    std::vector<Time> covered_;
};

}  // namespace mec::preemptive

#endif
