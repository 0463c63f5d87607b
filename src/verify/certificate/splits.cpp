#include "verify/certificate/splits.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "verify/certificate/exclusions.h"

namespace mec::certificate {
namespace {

/// A count of slots this close to a whole number is that number.
constexpr double noise = 0.03;

/// The classes on each tier and all before, within what the case allows.
std::vector<double> class_counts(const Case& at, const SlotModel& model,
                                 const std::vector<double>& slots) {
    std::vector<double> counts;
    double bought = 0.0;
    for (int t = 0; t < model.tier_count(); ++t) {
        bought += std::fmax(slots[t], 0.0);
        const double whole = std::round(bought);
        counts.push_back(std::clamp<double>(std::fabs(bought - whole) < noise ? whole : bought,
                                            at.floor().reach(model.tiers[t]),
                                            at.most(model.tiers[t])));
    }
    return counts;
}

// A class that is bought in part over a run of tiers must lose those parts above the split, or gain
// the rest below it. The split that moves most in both of its cases is the best guess.
std::optional<Split> split_fraction(const SlotModel& model, const std::vector<double>& counts) {
    const int tiers = model.tier_count();
    const auto width = [&](int t) {
        return model.relative_price(t) - (t + 1 < tiers ? model.relative_price(t + 1) : 0.0);
    };
    std::optional<Split> split;
    double best = 0.0;
    for (int first = 0, end = 0; first < tiers; first = end) {
        const double slot = std::floor(counts[first]);
        double gained = 0.0;
        for (; end < tiers && counts[end] < slot + 1; ++end) {
            gained += (slot + 1 - counts[end]) * width(end);
        }
        double lost = 0.0;
        for (int t = first; t < end; ++t) {
            lost += (counts[t] - slot) * width(t);
            if (counts[t] > slot && model.prices[t] > 0 && lost * gained > best) {
                best = lost * gained;
                split = ClassSplit{static_cast<Color>(slot), model.tiers[t]};
            }
            gained -= (slot + 1 - counts[t]) * width(t);
        }
    }
    return split;
}

// As in DSATUR: the groups of a heavy clique hold a class each, and the group with the fewest
// classes left to take is tried in one of those.
std::optional<Split> split_pair(const Case& at, const SlotModel& model, Terminator& terminator) {
    const std::vector<std::vector<int>> groups = at.groups();
    if (count(groups) > Exclusions::most_groups) return std::nullopt;
    const Exclusions exclusions(model, count(groups), terminator);
    const auto edge_of = [&](int group) { return at.ground().edges[groups[group].front()]; };
    std::vector<int> clique;
    exclusions.extend(clique);

    std::optional<Split> split;
    int fewest = 0;
    for (int group = 0; group < count(groups); ++group) {
        if (std::binary_search(clique.begin(), clique.end(), group)) continue;
        const int reach = at.floor().reach(at.ground().levels.of(edge_of(group)));
        const auto open = [&](int member) { return !exclusions.between(group, member); };
        const auto in_reach = clique.begin() + std::min(reach, count(clique));
        const int choices = static_cast<int>(std::count_if(clique.begin(), in_reach, open)) +
                            std::max(0, reach - count(clique));
        if (split && choices >= fewest) continue;
        fewest = choices;
        split =
            PairSplit{edge_of(*std::find_if(clique.begin(), clique.end(), open)), edge_of(group)};
    }
    return split;
}

}  // namespace

std::optional<Split> choose_split(const Case& at, const SlotModel& model,
                                  const std::vector<double>& slots, Terminator& terminator) {
    const std::vector<double> counts = class_counts(at, model, slots);
    if (auto split = split_fraction(model, counts)) return split;
    return split_pair(at, model, terminator);
}

}  // namespace mec::certificate
