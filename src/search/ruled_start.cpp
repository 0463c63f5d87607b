#include "search/ruled_start.h"

#include <utility>

#include "classic/first_fit.h"
#include "classic/split_ports.h"

namespace mec {
namespace {

/// Up to this many edges, they are too quick to be worth skipping.
constexpr int always_offer = 10'000;

}  // namespace

void offer_few_classes(Incumbent& incumbent, const Shape& shape, Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    if (incumbent.done()) return;
    if (instance.edge_count() > always_offer && incumbent.has_coloring() &&
        incumbent.levels().price(0) * instance.least_classes() >= incumbent.price()) {
        return;
    }
    std::optional<Coloring> split = color_by_splitting(instance, shape.bipartite, terminator);
    incumbent.offer(split ? std::move(*split) : color_outwards(instance, terminator));
}

}  // namespace mec
