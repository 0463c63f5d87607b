// The time that all edges wait for the classes before their own, each weighted by its priority. It
// is a sum over pairs of classes, which two Fenwick trees keep up to date in time O(log classes).
#ifndef MEC_REFINE_WAITING_TIMES_H
#define MEC_REFINE_WAITING_TIMES_H

#include <utility>
#include <vector>

#include "base/types.h"

namespace mec {

class WaitingTimes {
public:
    explicit WaitingTimes(int classes)
        : lengths_(classes), length_tree_(classes + 1), priority_tree_(classes + 1) {}

    // Each returns the change in the sum.
    double add_priority(Color c, double priority) {
        add(priority_tree_, count(lengths_) - 1 - c, priority);
        return priority * sum_below(length_tree_, c);
    }
    double set_length(Color c, double length) {
        const double rise = length - std::exchange(lengths_[c], length);
        if (rise == 0.0) return 0.0;
        add(length_tree_, c, rise);
        return rise * sum_below(priority_tree_, count(lengths_) - 1 - c);
    }

private:
    static void add(std::vector<double>& tree, int index, double value) {
        for (int i = index + 1; i < count(tree); i += i & -i) tree[i] += value;
    }
    static double sum_below(const std::vector<double>& tree, int index) {
        double sum = 0.0;
        for (int i = index; i > 0; i -= i & -i) sum += tree[i];
        return sum;
    }

    std::vector<double> lengths_;
    std::vector<double> length_tree_;
    /// Counts the classes from the last.
    std::vector<double> priority_tree_;
};

}  // namespace mec

#endif
