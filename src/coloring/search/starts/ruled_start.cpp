#include "coloring/search/starts/ruled_start.h"

#include <utility>

#include "base/bits.h"
#include "base/tuning.h"
#include "coloring/classic/first_fit.h"
#include "coloring/classic/saturation.h"
#include "coloring/classic/split_ports.h"
#include "model/coloring.h"

namespace mec {
namespace {

bool is_gain(const Incumbent& incumbent, int classes) {
    return !incumbent.has_coloring() || incumbent.levels().price(0) * classes < incumbent.price();
}

void offer_by_rank(Incumbent& incumbent, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (instance.size_resource() == none) return;
    const int size = instance.capacity(instance.size_resource());
    Ticks last = 0;
    for (int room = size / 2; room > 0 && !incumbent.done(); room /= 4) {
        Coloring coloring = color_by_rank(instance, size, room, terminator);
        const Ticks price = incumbent.levels().total(class_leaders(coloring));
        if (last > 0 && price >= last) return;
        last = price;
        incumbent.offer(std::move(coloring));
    }
}

/// Tries each number of classes that is a gain whatever their weights, fewest first.
void offer_saturated(Incumbent& incumbent, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    const Work end =
        terminator.work() + Tuning::Starts::saturation_work_per_use * instance.use_count();
    Random random(terminator.seed());
    for (int tried = 0; !incumbent.done() && terminator.work() < end; ++tried) {
        const int classes = instance.least_classes() + tried / Tuning::Starts::saturation_tries;
        if (classes > word_bits || !is_gain(incumbent, classes)) return;
        auto coloring = color_by_saturation(instance, classes, random, terminator);
        if (coloring) incumbent.offer(std::move(*coloring));
    }
}

}  // namespace

void offer_ruled_starts(Incumbent& incumbent, const Shape& shape, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (incumbent.levels().closed() > 1) offer_by_rank(incumbent, terminator);
    if (incumbent.done()) return;
    if (instance.edge_count() > Tuning::Starts::always_offer &&
        !is_gain(incumbent, instance.least_classes()))
        return;
    std::optional<Coloring> split = color_by_splitting(instance, shape.bipartite, terminator);
    incumbent.offer(split ? std::move(*split) : color_outwards(instance, terminator));
    if (!split) offer_saturated(incumbent, terminator);
}

}  // namespace mec
