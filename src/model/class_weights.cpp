#include "model/class_weights.h"

#include <algorithm>

namespace mec {

Ticks ceiling_over(Ticks cost, double slack) {
    constexpr double any_cost = 0x1p124;
    const double extra = slack >= any_cost ? any_cost : static_cast<double>(cost) * slack;
    return cost + static_cast<Ticks>(std::min(extra, any_cost));
}

ClassWeights::ClassWeights(const Instance& instance, const Levels& levels, int classes,
                           bool keep_empty, Terminator& terminator)
    : instance_(instance),
      levels_(levels),
      terminator_(terminator),
      keep_empty_(keep_empty),
      empty_price_(keep_empty ? levels.price(levels.closed() - 1) : 0),
      edges_(classes, instance.edge_count()),
      classes_(classes, Class{levels.closed()}) {}

void ClassWeights::set_level(Class& of, Level level) {
    filled_cost_ += levels_.price(level) - levels_.price(of.level);
    of = {level, 0, level == levels_.closed() ? 0.0 : instance_.price(levels_.first_edge(level))};
}

void ClassWeights::weigh_in(Class& of, EdgeId e) {
    if (levels_.of(e) < of.level) set_level(of, levels_.of(e));
    if (levels_.of(e) == of.level) ++of.leaders;
}

void ClassWeights::add(EdgeId e, Color c) {
    if (edges_[c].empty()) ++filled_;
    edges_.insert(c, e);
    weigh_in(classes_[c], e);
    end_ = std::max(end_, c + 1);
}

void ClassWeights::remove(EdgeId e, Color c) {
    edges_.erase(c, e);
    if (edges_[c].empty()) --filled_;
    Class& of = classes_[c];
    if (levels_.of(e) == of.level && --of.leaders == 0) {
        set_level(of, levels_.closed());
        for (const EdgeId other : edges_[c]) weigh_in(of, other);
        terminator_.spend(count(edges_[c]));
    }
    while (end_ > 0 && edges_[end_ - 1].empty()) {
        --end_;
        terminator_.spend();
    }
}

}  // namespace mec
