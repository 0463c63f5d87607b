// The cost of a coloring, kept up to date while edges come and go one by one.
#ifndef MEC_MODEL_CLASS_WEIGHTS_H
#define MEC_MODEL_CLASS_WEIGHTS_H

#include <vector>

#include "base/indexed_sets.h"
#include "model/levels.h"

namespace mec {

/// The cost plus the share `slack` of it, which may be infinite.
Ticks ceiling_over(Ticks cost, double slack);

class ClassWeights {
public:
    /// All classes are empty. With `keep_empty`, an empty one before the last has the price of the
    /// lightest edge. The instance must have an edge.
    ClassWeights(const Instance& instance, const Levels& levels, int classes, bool keep_empty,
                 Terminator& terminator);

    void add(EdgeId e, Color c);
    /// If `e` was the class's only heaviest edge, this takes a pass over the others.
    void remove(EdgeId e, Color c);

    [[nodiscard]] const std::vector<EdgeId>& edges(Color c) const { return edges_[c]; }
    /// That of the class's heaviest edge; `closed()` if it is empty.
    [[nodiscard]] Level level(Color c) const { return classes_[c].level; }
    /// No class from this one on has an edge.
    [[nodiscard]] int end() const { return end_; }
    [[nodiscard]] Ticks cost() const { return filled_cost_ + empty_price_ * (end_ - filled_); }
    /// What `e` would add to the cost in class `c`, in the unit of the weights.
    [[nodiscard]] double rise(EdgeId e, Color c) const {
        const double price = instance_.price(e);
        if (!keep_empty_ || classes_[c].leaders > 0)
            return std::max(0.0, price - classes_[c].price);
        const int newly_empty = c < end_ ? -1 : c - end_;
        return price + newly_empty * instance_.price(instance_.edge_count() - 1);
    }

private:
    struct Class {
        Level level = 0;
        /// How many of its edges are of that level.
        int leaders = 0;
        double price = 0.0;
    };

    void weigh_in(Class& of, EdgeId e);
    void set_level(Class& of, Level level);

    const Instance& instance_;
    const Levels& levels_;
    Terminator& terminator_;
    bool keep_empty_;
    Ticks empty_price_;
    IndexedSets edges_;
    std::vector<Class> classes_;
    Ticks filled_cost_ = 0;
    int filled_ = 0;
    int end_ = 0;
};

}  // namespace mec

#endif
