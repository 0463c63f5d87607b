#include "coloring/classic/first_fit.h"

#include <algorithm>
#include <numeric>
#include <vector>

#include "coloring/classic/greedy.h"
#include "coloring/classic/list_scheduling.h"
#include "engine/tables/growing_coloring.h"

namespace mec {
namespace {

/// The nearest go first, so that the room in the others is kept for the edges that need it.
constexpr int classes_back = 16;
/// Past the time limit it looks at only the last classes. Under `distance` a dense graph has
/// thousands, and an edge has hundreds of resources to ask about each.
constexpr int hurried_classes = 256;

Color first_on_list(const GrowingColoring& coloring, EdgeId e, const std::vector<Word>& open) {
    const Instance& instance = coloring.instance();
    Color first = none;
    for (const Color c : instance.lists().of(e)) {
        if (coloring.used().first_free(instance.resources(e), c, c + 1) == none) continue;
        if ((open[word_of(c)] & mask_of(c)) != 0) return c;
        if (first == none) first = c;
    }
    return first;
}

/// An edge may stand in the turn more than once.
Coloring first_fit_in_turn(const Instance& instance, const std::vector<EdgeId>& turn,
                           Terminator& terminator) {
    GrowingColoring coloring(instance, first_fit_classes(instance), terminator);
    for (const EdgeId e : turn) {
        if (coloring.color(e) != none) continue;
        const Uses uses = instance.resources(e);
        coloring.assign(e, coloring.used().first_free(uses, 0, coloring.capacity()));
        terminator.spend(4 + uses.size() * (2 + coloring.access_work()));
    }
    return coloring.colors();
}

}  // namespace

std::optional<Coloring> color_by_first_fit(const Instance& instance, Terminator& terminator) {
    if (instance.plain()) return color_greedily(instance, terminator);
    if (instance.ordered()) {
        Coloring coloring = color_in_turn(instance, most_urgent_first(instance, terminator),
                                          instance.horizon(), terminator);
        if (std::count(coloring.begin(), coloring.end(), none) > 0) return std::nullopt;
        return coloring;
    }
    const ClassLists& lists = instance.lists();
    const int capacity = lists.named() + first_fit_classes(instance);
    GrowingColoring coloring(instance, capacity, terminator);
    std::vector<Word> open(words_for(capacity));
    Color open_limit = 0;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const Uses uses = instance.resources(e);
        coloring.prefetch_after(e);
        Color c = none;
        if (lists.has_list(e)) {
            c = first_on_list(coloring, e, open);
            if (c == none) return std::nullopt;
        } else {
            if (lists.any()) c = coloring.used().first_free(uses, 0, open_limit, open.data());
            const Color from = terminator.stopped() ? std::max(0, open_limit - hurried_classes) : 0;
            if (c == none) c = coloring.used().first_free(uses, from, capacity);
            if (c == none) c = coloring.used().first_free(uses, 0, capacity);
        }
        coloring.assign(e, c);
        open[word_of(c)] |= mask_of(c);
        open_limit = std::max(open_limit, c + 1);
        terminator.spend(4 + uses.size() * (2 + coloring.access_work() + c / 1024));
    }
    return coloring.colors();
}

Coloring color_by_rank(const Instance& instance, int size, int room, Terminator& terminator) {
    GrowingColoring coloring(instance, first_fit_classes(instance) + 1, terminator);
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const Uses uses = instance.resources(e);
        coloring.prefetch_after(e);
        const Color aim = (e + room) / size;
        Color c = none;
        for (Color next = aim; c == none && next >= std::max(0, aim - classes_back); --next) {
            c = coloring.used().first_free(uses, next, next + 1);
        }
        if (c == none) c = coloring.used().first_free(uses, 0, coloring.capacity());
        coloring.assign(e, c);
        terminator.spend(4 + uses.size() * (2 + coloring.access_work()));
    }
    return coloring.colors();
}

Coloring color_outwards(const Instance& instance, Terminator& terminator) {
    std::vector<EdgeId> turn;
    std::vector<bool> reached(instance.vertex_count());
    std::vector<Vertex> queue;
    for (int root = 0, head = 0; root < instance.vertex_count(); ++root) {
        if (reached[root]) continue;
        reached[root] = true;
        for (queue.push_back(root); head < count(queue); ++head) {
            for (const EdgeId e : instance.incident(queue[head])) {
                const Vertex next = instance.edge(e).other(queue[head]);
                if (!reached[next]) queue.push_back(next);
                reached[next] = true;
                turn.push_back(e);
            }
        }
    }
    return first_fit_in_turn(instance, turn, terminator);
}

Coloring color_fullest_first(const Instance& instance, Terminator& terminator) {
    std::vector<Work> loads(instance.edge_count());
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const int classes = count(instance.users(r)) / instance.capacity(r);
        for (const EdgeId e : instance.users(r)) loads[e] += classes;
    }
    std::vector<EdgeId> turn(loads.size());
    std::iota(turn.begin(), turn.end(), 0);
    std::stable_sort(turn.begin(), turn.end(),
                     [&](EdgeId a, EdgeId b) { return loads[a] > loads[b]; });
    terminator.spend(20 * Work{count(turn)} + instance.use_count());
    return first_fit_in_turn(instance, turn, terminator);
}

}  // namespace mec
