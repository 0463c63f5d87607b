#include "coloring/bounds/least_leaders.h"

#include <algorithm>

#include "coloring/bounds/degree_bound.h"
#include "coloring/bounds/places.h"
#include "coloring/bounds/span.h"
#include "model/chains.h"
#include "model/parts.h"

namespace mec {
namespace {

/// Each chain takes a pass over the edges. So many edges may be passed in all.
constexpr int chain_passes = 300'000;

/// Both ascend, and both are bounds.
void raise(std::vector<EdgeId>& leaders, const std::vector<EdgeId>& others) {
    for (int i = 0; i < count(others); ++i) {
        if (i == count(leaders)) leaders.push_back(others[i]);
        leaders[i] = std::min(leaders[i], others[i]);
    }
}

/// The degree bound's leaders of each part alone, all in one list.
std::vector<EdgeId> leaders_of_parts(const Instance& instance, Terminator& terminator) {
    std::vector<EdgeId> all;
    std::vector<int> loads(instance.resource_count());
    for (const std::vector<EdgeId>& part : parts_of(instance)) {
        int classes = 1;
        all.push_back(part.front());
        for (const EdgeId e : part) {
            const Uses uses = instance.resources(e);
            bool leads = false;
            for (const Resource r : uses) {
                leads = loads[r]++ / instance.capacity(r) == classes || leads;
            }
            if (leads) all.push_back(e);
            classes += leads ? 1 : 0;
            terminator.spend(8 + 4 * Work{uses.size()});
        }
        for (const EdgeId e : part) {
            for (const Resource r : instance.resources(e)) loads[r] = 0;
        }
    }
    std::sort(all.begin(), all.end());
    return all;
}

/// A few chains are resources already. Where it is cheap, this takes one for each weight.
void raise_by_chains(const Instance& instance, std::vector<EdgeId>& leaders,
                     Terminator& terminator) {
    const int edge_count = instance.edge_count();
    const int passes = chain_passes / edge_count;
    for (EdgeId limit = 0; passes > 0 && limit < edge_count;) {
        limit = std::min(edge_count, limit + 1 + edge_count / passes);
        while (limit < edge_count && instance.weight(limit) == instance.weight(limit - 1)) ++limit;
        raise(leaders, longest_chain(instance.order(), limit, terminator).edges);
    }
}

std::vector<EdgeId> leaders_in_use(const Instance& instance, Terminator& terminator) {
    std::vector<EdgeId> leaders = degree_leaders(instance);
    if (instance.lists().any()) raise(leaders, leaders_of_parts(instance, terminator));
    return leaders;
}

}  // namespace

std::vector<EdgeId> least_leaders(const Instance& instance, Terminator& terminator) {
    std::vector<EdgeId> leaders = leaders_in_use(instance, terminator);
    if (instance.order().has_chains()) raise_by_chains(instance, leaders, terminator);
    if (instance.keeps_empty()) {
        const int span = std::max(count(leaders), least_span(instance, terminator));
        leaders.resize(span, instance.edge_count() - 1);
    }
    return leaders;
}

int least_colors(const Instance& instance, Terminator& terminator) {
    if (!instance.numbered()) return instance.least_classes();
    const int classes = count(leaders_in_use(instance, terminator));
    return std::max(classes, instance.ordered() ? least_span(instance, terminator)
                                                : colors_for_places(instance, terminator));
}

}  // namespace mec
