// A lower bound that knows that rounds are few.
//
// Put the k rounds of a schedule in order, longest first, and take a vertex with edges
// a[1] >= ... >= a[d]. It has k - d rounds to spare, so any j of its edges lie in at most j + k - d
// rounds. The first i rounds touch at most i of its edges. The j heaviest of the others weigh at
// least a[i + 1] + ... + a[i + j], and so do the j + k - d rounds that follow the first i. Such
// windows of rounds, each with its own vertex, add up; the best chain of them is a longest path.
// Besides, at most k - d of its edges are cut, so round i is at least as long as a[i + k - d].
#ifndef MEC_PREEMPTIVE_SEARCH_WINDOW_BOUND_H
#define MEC_PREEMPTIVE_SEARCH_WINDOW_BOUND_H

#include <vector>

#include "base/terminator.h"
#include "preemptive/model/demands.h"

namespace mec::preemptive {

class WindowBound {
public:
    WindowBound(const Demands& demands, Terminator& terminator);

    /// No schedule has fewer rounds.
    [[nodiscard]] int fewest_rounds() const { return fewest_rounds_; }
    [[nodiscard]] Time largest_load() const { return largest_load_; }

    /// No schedule costs less, given that none is shorter than `shortest` on one switch. With
    /// `stepped`, that holds for whole lengths. It does about `budget` work at most.
    [[nodiscard]] double least_cost(const Fabric& fabric, double shortest, bool stepped,
                                    Work budget, Terminator& terminator) const;

private:
    /// No `rounds` rounds that serve the demands are shorter together. Time O(n * rounds) at worst.
    [[nodiscard]] Time least_length(int rounds, Terminator& terminator) const;

    /// For the vertices that no other surpasses: the sums of their 0, 1, 2, ... heaviest edges.
    std::vector<std::vector<Time>> sums_;
    int fewest_rounds_ = 0;
    Time largest_load_ = 0;
};

}  // namespace mec::preemptive

#endif
