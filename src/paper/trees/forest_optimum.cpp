#include "paper/trees/forest_optimum.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "model/coloring.h"

namespace mec {

int most_useful_colors(const Instance& instance) {
    return std::clamp(2 * instance.max_degree() - 1, 0, instance.edge_count());
}

ForestOptimum::ForestOptimum(const Instance& forest, const Levels& levels, int max_colors,
                             Ticks limit, Terminator& terminator)
    : forest_(forest),
      levels_(levels),
      terminator_(terminator),
      rooting_(root_forest(forest, terminator)),
      closed_(levels.of(forest.edge_count())),
      slots_(std::min(max_colors, most_useful_colors(forest))),
      limit_(limit) {
    std::iota(slots_.begin(), slots_.end(), 0);
    for (const EdgeId leader : degree_leaders(forest)) floors_.push_back(levels.of(leader));
    floors_.resize(slots_.size(), closed_);
}

bool ForestOptimum::step() {
    auto coloring = narrow_ranges() ? color_under_highest_caps() : std::nullopt;
    if (terminator_.stopped()) return false;
    if (!coloring) return backtrack();
    const Ticks cost = levels_.total(class_leaders(*coloring));
    if (cost < limit_) {
        limit_ = cost;
        best_ = std::move(coloring);
    } else {
        branch();
    }
    return true;
}

Ticks ForestOptimum::price(Level level) const {
    return level == closed_ ? 0 : levels_.price(level);
}

/// The first level in heavy..light within the limit, or else `light`.
Level ForestOptimum::heaviest_within(Ticks price_limit, Level heavy, Level light) const {
    while (heavy < light) {
        const Level middle = heavy + (light - heavy) / 2;
        if (price(middle) <= price_limit) {
            light = middle;
        } else {
            heavy = middle + 1;
        }
    }
    return heavy;
}

/// Applies the branches, the order of the caps and the limit. False if no caps are left.
bool ForestOptimum::narrow_ranges() {
    lightest_ = floors_;
    heaviest_.assign(slots_.size(), 0);
    for (const Branch& branch : branches_) {
        if (branch.heavier) {
            lightest_[branch.slot] = std::min(lightest_[branch.slot], branch.level - 1);
        } else {
            heaviest_[branch.slot] = std::max(heaviest_[branch.slot], branch.level);
        }
    }
    terminator_.spend(count(branches_) + Work{16} * count(slots_));
    Ticks room = limit_ - 1;
    for (int slot = count(slots_) - 1; slot >= 0; --slot) {
        if (slot > 0) lightest_[slot - 1] = std::min(lightest_[slot - 1], lightest_[slot]);
        room -= price(lightest_[slot]);
    }
    if (room < 0) return false;
    Level previous = 0;
    for (const int slot : slots_) {
        const Level heavy = std::max(heaviest_[slot], previous);
        const Level light = lightest_[slot];
        if (heavy > light) return false;
        previous = heaviest_[slot] = heaviest_within(price(light) + room, heavy, light);
    }
    return true;
}

std::optional<Coloring> ForestOptimum::color_under_highest_caps() {
    ColorLists lists;
    lists.reserve(forest_.edge_count());
    for (int e = 0, fitting = 0; e < forest_.edge_count(); ++e) {
        while (fitting < count(slots_) && heaviest_[fitting] <= levels_.of(e)) ++fitting;
        lists.emplace_back(slots_.data(), slots_.data() + fitting);
    }
    return color_from_lists(forest_, rooting_, lists, count(slots_), terminator_);
}

// The highest caps cost the limit or more and the lowest cost less, so some range has a width.
void ForestOptimum::branch() {
    const auto width = [&](int slot) { return price(heaviest_[slot]) - price(lightest_[slot]); };
    const int slot = *std::max_element(slots_.begin(), slots_.end(),
                                       [&](int a, int b) { return width(a) < width(b); });
    branches_.push_back({slot, (heaviest_[slot] + lightest_[slot] + 1) / 2, false});
}

bool ForestOptimum::backtrack() {
    while (!branches_.empty() && branches_.back().heavier) branches_.pop_back();
    if (branches_.empty()) return false;
    branches_.back().heavier = true;
    return true;
}

}  // namespace mec
