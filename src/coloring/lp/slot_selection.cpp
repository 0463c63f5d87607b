#include "coloring/lp/slot_selection.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "coloring/lp/slot_edges.h"

namespace mec {
namespace {

constexpr int cells_per_load = 8;
constexpr int cells_per_demand = 16;
/// The leaders' demands take at most one cell in so many.
constexpr int leaders_part = 8;
/// A program this small is solved whole at once.
constexpr int most_cells_unthinned = 100'000;
/// Tiers are spread evenly over this power of the price, so that light ones are narrower.
constexpr double tier_exponent = 0.8;
constexpr double pull_of_leaders = 0.3;

/// The first `limit` distinct levels of `edges`, which ascend.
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

/// At most `limit` of `candidates`, with the first and the last. Most of the spread goes by price
/// and some by `leading`, the levels of the leaders, which follow the slots where prices crowd.
std::vector<Level> thinned(const Levels& levels, const std::vector<Level>& candidates,
                           const std::vector<Level>& leading, int limit) {
    if (count(candidates) <= limit) return candidates;
    const Ticks lowest = levels.price(candidates.back());
    const auto span = static_cast<double>(levels.price(candidates.front()) - lowest);
    const auto rank = [&](Level level) {
        return static_cast<double>(std::lower_bound(leading.begin(), leading.end(), level) -
                                   leading.begin());
    };
    const double last_rank = rank(candidates.back());
    const auto height = [&](Level level) {
        const double by_price = static_cast<double>(levels.price(level) - lowest) / span;
        return std::pow(by_price, tier_exponent) +
               pull_of_leaders * (1.0 - rank(level) / std::max(1.0, last_rank));
    };
    // Each tier is an even part of the remaining way down from the one before.
    std::vector<Level> kept{candidates.front()};
    const double bottom = height(candidates.back());
    for (auto next = candidates.begin() + 1; next != candidates.end();) {
        const int left = limit - count(kept);
        const double goal = bottom + (height(kept.back()) - bottom) * (left - 1) / left;
        next = std::partition_point(next, candidates.end() - 1,
                                    [&](Level level) { return left == 1 || height(level) > goal; });
        kept.push_back(*next++);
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

    /// The model of the edges below `end`, or nothing if it is too large.
    std::optional<Selection> attempt(EdgeId end, int tiers) {
        // Below the last leader that has a demand, the degree bound takes over.
        const std::int64_t most_leading =
            tiers == end ? end : std::max<std::int64_t>(tiers, size_.cells / leaders_part / tiers);
        std::vector<Level> leading = levels_of(levels_, leaders_, most_leading + 1);
        Level floor = levels_.closed();
        if (count(leading) > most_leading) {
            floor = leading.back();
            leading.pop_back();
            end = std::min(end, levels_.first_edge(floor));
        }
        const auto edges = contested_edges(instance_, levels_, leaders_, end, terminator_);
        terminator_.spend(instance_.vertex_count() / 4 + count(leaders_) + 20 * Work{count(edges)});
        Selection selection;
        selection.complete = selection.all_edges = end == instance_.edge_count();
        if (edges.empty()) return selection;

        std::vector<Level> all = levels_of(levels_, edges, count(edges));
        const auto lighter = std::upper_bound(leading.begin(), leading.end(), all.back());
        all.insert(all.end(), leading.begin(), lighter);
        std::sort(all.begin(), all.end());
        all.erase(std::unique(all.begin(), all.end()), all.end());
        std::vector<Level> kept = thinned(levels_, all, leading, tiers);
        selection.complete = selection.complete && count(kept) == count(all);
        // The leaders that are lighter than all these edges get tiers ever further apart.
        for (int i = 0, rest = static_cast<int>(leading.end() - lighter); i < rest;) {
            kept.push_back(lighter[i]);
            i = i + 1 == rest ? rest : std::min(rest - 1, i + 1 + (selection.complete ? 0 : i / 2));
        }

        SlotModel model = make_slot_model(instance_, levels_, leaders_, edges, std::move(kept),
                                          floor, Between::interpolated);
        if (cells_of(model) > size_.cells) return std::nullopt;
        selection.model = std::move(model);
        selection.edges = edges;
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

std::int64_t cells_of(const SlotModel& model) {
    return model.share_count() + cells_per_load * model.load_count() +
           std::int64_t{cells_per_demand} * count(model.demands);
}

std::vector<Level> spread_tiers(const Levels& levels, const std::vector<EdgeId>& leaders,
                                int limit) {
    std::vector<Level> all(levels.closed());
    std::iota(all.begin(), all.end(), 0);
    return thinned(levels, all, levels_of(levels, leaders, count(leaders)), limit);
}

Selection select_slot_model(const Instance& instance, const Levels& levels,
                            const std::vector<EdgeId>& leaders, ModelSize size,
                            Terminator& terminator) {
    Selector selector(instance, levels, leaders, size, terminator);
    const auto longest = static_cast<EdgeId>(
        std::min<std::int64_t>(instance.edge_count(), size.cells / (2 * cells_per_demand)));
    if (longest == instance.edge_count() && size.cells <= most_cells_unthinned) {
        if (auto whole = selector.attempt(longest, longest)) return std::move(*whole);
    }
    for (EdgeId end = longest; end > 0 && !terminator.stopped(); end = end * 2 / 3) {
        if (auto part = selector.attempt(end, size.tiers)) return std::move(*part);
    }
    return {};
}

}  // namespace mec
