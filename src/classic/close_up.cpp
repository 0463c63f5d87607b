#include "classic/close_up.h"

#include <algorithm>
#include <set>
#include <vector>

namespace mec {

int close_up(const Instance& instance, Coloring& coloring, Terminator& terminator) {
    const ClassLists& lists = instance.lists();
    for (Color& color : coloring) color = lists.number(color);
    const int range = 1 + *std::max_element(coloring.begin(), coloring.end());
    std::vector<bool> used(range);
    std::vector<std::vector<EdgeId>> listed(range);
    for (EdgeId e = 0; e < count(coloring); ++e) {
        used[coloring[e]] = true;
        if (lists.has_list(e)) listed[coloring[e]].push_back(e);
        terminator.spend(4);
    }

    std::set<int> empty;
    const auto first_open = [&](int number) {
        const std::vector<EdgeId>& edges = listed[number];
        if (edges.empty()) return *empty.begin();
        for (const Color c : lists.of(edges.front())) {
            const auto allows = [&](EdgeId e) { return lists.allows(e, c); };
            terminator.spend(8);
            if (empty.count(lists.number(c)) == 0) continue;
            if (std::all_of(edges.begin(), edges.end(), allows)) return lists.number(c);
        }
        return number;
    };
    std::vector<int> moved_to(range);
    for (int number = 0; number < range; ++number) {
        empty.insert(empty.end(), number);
        if (!used[number]) continue;
        moved_to[number] = first_open(number);
        empty.erase(moved_to[number]);
    }
    for (Color& color : coloring) color = moved_to[color];
    return 1 + *std::max_element(moved_to.begin(), moved_to.end());
}

}  // namespace mec
