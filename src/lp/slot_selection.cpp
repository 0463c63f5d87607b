#include "lp/slot_selection.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "lp/slot_edges.h"

namespace mec {
namespace {

constexpr int cells_per_load = 3;
/// The longest prefix that is looked at has an edge for every so many cells.
constexpr int cells_per_edge = 4;

/// The distinct levels of the first `limit` levels' worth of `edges`, which ascend.
std::vector<Level> levels_of(const Levels& levels, const std::vector<EdgeId>& edges,
                             std::int64_t limit) {
    std::vector<Level> found;
    for (const EdgeId e : edges) {
        if (!found.empty() && found.back() == levels.of(e)) continue;
        if (count(found) == limit) break;
        found.push_back(levels.of(e));
    }
    return found;
}

/// At most `limit` of `candidates`, the lightest among them. They are spread evenly over the root
/// of the price: heavy tiers are wider, since fewer slots suffer from their rounding.
std::vector<Level> thinned(const Levels& levels, const std::vector<Level>& candidates, int limit) {
    if (count(candidates) <= limit) return candidates;
    const Ticks lowest = levels.price(candidates.back());
    const auto span = static_cast<double>(levels.price(candidates.front()) - lowest);
    std::vector<Level> kept;
    int last_band = none;
    for (const Level level : candidates) {
        const double height = static_cast<double>(levels.price(level) - lowest) / span;
        const auto band = static_cast<int>(std::sqrt(height) * (limit - 1));
        if (band == last_band) kept.pop_back();
        kept.push_back(level);
        last_band = band;
    }
    return kept;
}

class Selector {
public:
    Selector(const Instance& instance, const Levels& levels, const std::vector<EdgeId>& leaders,
             ModelSize size, Terminator& terminator)
        : instance_(instance),
          levels_(levels),
          leaders_(leaders),
          size_(size),
          terminator_(terminator) {}

    /// The model of the edges below `end`, with at most `tiers` tiers for them and as many for the
    /// leaders; nothing if it is too large.
    std::optional<Selection> attempt(EdgeId end, int tiers) {
        // Below the last leader that has a tier, the degree bound takes over.
        std::vector<Level> leading = levels_of(levels_, leaders_, tiers + 1);
        Level floor = levels_.closed();
        if (count(leading) > tiers) {
            floor = leading.back();
            leading.pop_back();
            end = std::min(end, levels_.first_edge(floor));
        }
        const auto edges = contested_edges(instance_, levels_, leaders_, end, terminator_);
        terminator_.spend(instance_.vertex_count() / 4 + count(leaders_) + 20 * Work{count(edges)});
        Selection selection;
        selection.complete = end == instance_.edge_count();
        if (edges.empty()) return selection;

        const std::vector<Level> own = levels_of(levels_, edges, count(edges));
        const std::vector<Level> kept = thinned(levels_, own, tiers);
        std::vector<Level> all;
        std::set_union(kept.begin(), kept.end(), leading.begin(), leading.end(),
                       std::back_inserter(all));
        SlotModel model = make_slot_model(instance_, levels_, leaders_, edges, all, floor);
        if (model.share_count() + cells_per_load * model.load_count() > size_.cells) {
            return std::nullopt;
        }
        selection.complete = selection.complete && count(kept) == count(own);
        selection.model = std::move(model);
        return selection;
    }

private:
    const Instance& instance_;
    const Levels& levels_;
    const std::vector<EdgeId>& leaders_;
    ModelSize size_;
    Terminator& terminator_;
};

}  // namespace

Selection select_slot_model(const Instance& instance, const Levels& levels,
                            const std::vector<EdgeId>& leaders, ModelSize size,
                            Terminator& terminator) {
    Selector selector(instance, levels, leaders, size, terminator);
    const auto longest = static_cast<EdgeId>(
        std::min<std::int64_t>(instance.edge_count(), size.cells / cells_per_edge));
    if (longest == instance.edge_count()) {
        if (auto whole = selector.attempt(longest, longest)) return std::move(*whole);
    }
    for (EdgeId end = longest; end > 0 && !terminator.stopped(); end = end * 2 / 3) {
        if (auto part = selector.attempt(end, size.tiers)) return std::move(*part);
    }
    return {};
}

}  // namespace mec
