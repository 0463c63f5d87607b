#include "coloring/lp/kinds_model.h"

#include <algorithm>
#include <utility>

#include "coloring/bounds/implied_resources.h"
#include "coloring/lp/slot_edges.h"

namespace mec {
namespace {

KindsModel one_kind(SlotModel slots, Selection selection) {
    KindsModel model;
    for (int demand = 0; demand < count(slots.demands); ++demand) {
        model.choices.push_back({0, demand});
        model.first_choices.push_back(demand + 1);
    }
    model.kinds.push_back(std::move(slots));
    model.edges = std::move(selection.edges);
    model.all_edges = selection.all_edges;
    return model;
}

/// Under rules they are resources already.
std::vector<SlotModel::Group> odd_components(const Instance& instance,
                                             const std::vector<EdgeId>& edges,
                                             Terminator& terminator) {
    Resources odd;
    if (instance.plain()) add_odd_components(instance, odd, terminator);
    std::vector<SlotModel::Group> groups;
    for (Resource r = 0; r < odd.size(); ++r) {
        groups.push_back({{}, odd.capacity(r)});
        for (const EdgeId e : odd.users(r)) {
            const auto place = std::lower_bound(edges.begin(), edges.end(), e);
            if (place == edges.end() || *place != e) continue;
            groups.back().demands.push_back(static_cast<int>(place - edges.begin()));
        }
    }
    return groups;
}

/// The kind of each color, numbered from 0.
std::vector<int> kinds_of(const ClassLists& lists, int colors) {
    std::vector<int> kinds = lists.kinds(colors);
    std::vector<int> labels = kinds;
    std::sort(labels.begin(), labels.end());
    labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    for (int& kind : kinds) {
        kind =
            static_cast<int>(std::lower_bound(labels.begin(), labels.end(), kind) - labels.begin());
    }
    return kinds;
}

std::optional<KindsModel> many_kinds(const Instance& instance, const Levels& levels,
                                     const std::vector<Level>& tiers, int colors,
                                     std::int64_t cells, Terminator& terminator) {
    const ClassLists& lists = instance.lists();
    const std::vector<int> kinds = kinds_of(lists, colors);
    std::vector<int> sizes(1 + *std::max_element(kinds.begin(), kinds.end()));
    for (const int kind : kinds) ++sizes[kind];

    KindsModel model;
    std::vector<std::vector<EdgeId>> edges(sizes.size());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto offer = [&](int kind) {
            if (!edges[kind].empty() && edges[kind].back() == e) return;
            model.choices.push_back({kind, count(edges[kind])});
            edges[kind].push_back(e);
        };
        if (lists.has_list(e)) {
            for (const Color c : lists.of(e)) {
                if (c < colors) offer(kinds[c]);
            }
        } else {
            for (int kind = 0; kind < count(sizes); ++kind) offer(kind);
        }
        const bool no_choice = count(model.choices) == model.first_choices.back();
        if (no_choice || std::int64_t{count(model.choices)} * count(tiers) > cells) return {};
        model.first_choices.push_back(count(model.choices));
    }
    for (int kind = 0; kind < count(sizes); ++kind) {
        SlotModel& slots = model.kinds.emplace_back(make_slot_model(
            instance, levels, {}, edges[kind], tiers, levels.closed(), Between::interpolated));
        slots.limit_slots(count(tiers) - 1, sizes[kind]);
        cells -= cells_of(slots);
        const Work work = instance.resource_count() / 4 + 20 * Work{count(edges[kind])};
        if (terminator.spend(work) || cells < 0) return {};
    }
    return model;
}

}  // namespace

std::optional<KindsModel> select_kinds_model(const Instance& instance, const Levels& levels,
                                             const std::vector<EdgeId>& leaders, int colors,
                                             bool limited, ModelSize size, Terminator& terminator) {
    if (instance.lists().any()) {
        return many_kinds(instance, levels, spread_tiers(levels, leaders, size.tiers), colors,
                          size.cells, terminator);
    }
    Selection selection = select_slot_model(instance, levels, leaders, size, terminator);
    if (!selection.model) return std::nullopt;
    SlotModel slots = std::move(*selection.model);
    slots.add_groups(odd_components(instance, selection.edges, terminator));
    if (limited) slots.limit_slots(slots.tier_count() - 1, colors);
    return one_kind(std::move(slots), std::move(selection));
}

}  // namespace mec
