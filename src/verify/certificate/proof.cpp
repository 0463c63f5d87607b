#include "verify/certificate/proof.h"

#include <algorithm>
#include <optional>
#include <set>

#include "verify/certificate/line.h"

namespace mec::certificate {

Ticks Proof::bound() const {
    std::optional<Ticks> least;
    for (const Node& node : nodes) {
        if (node.leaf) least = std::min(node.leaf->bound, least.value_or(node.leaf->bound));
    }
    return least.value_or(0);
}

void Proof::write(std::string& out, const Instance& instance, const Levels& levels,
                  Terminator& terminator) const {
    // For each case, the lemmas that it states, and what the file calls each lemma.
    std::vector<std::set<int>> at_home(nodes.size());
    std::vector<int> numbers(lemmas.size());
    for (const Node& node : nodes) {
        if (!node.leaf) continue;
        for (const Leaf::Use& use : node.leaf->uses)
            at_home[lemmas[use.lemma].home].insert(use.lemma);
    }
    const auto origins = [&](std::vector<EdgeId> edges) {
        for (EdgeId& e : edges) e = instance.origin(e);
        terminator.spend(10 * Work{count(edges)});
        return edges;
    };
    const auto write_leaf = [&](const Leaf& leaf) {
        add_line(out, "leaf", leaf.scale);
        for (int tier = 1; tier < count(leaf.tiers); ++tier) extend_line(out, leaf.tiers[tier]);
        for (const Leaf::Use& use : leaf.uses) {
            add_line(out, "use", numbers[use.lemma]);
            for (const auto& [tier, multiplier] : use.multipliers) {
                extend_line(out, tier + 1);
                extend_line(out, multiplier);
            }
            terminator.spend(10 + 20 * Work{count(use.multipliers)});
        }
        add_line(out, "sum");
    };

    add_line(out, "bound", bound());
    // The cases to come, last first, each with the number of resources that are stated above it.
    for (std::vector<std::pair<int, int>> open{{0, 0}}; !open.empty();) {
        auto [index, stated] = open.back();
        open.pop_back();
        for (const int lemma : at_home[index]) {
            numbers[lemma] = ++stated;
            add_line(out, "resource", lemmas[lemma].capacity, origins(lemmas[lemma].edges));
        }
        const Node& node = nodes[index];
        if (node.leaf) {
            write_leaf(*node.leaf);
            continue;
        }
        if (const auto* split = std::get_if<ClassSplit>(&node.split)) {
            add_line(out, "split_class", split->slot + 1, levels.price(split->level));
        } else {
            const auto [first, second] = std::get<PairSplit>(node.split);
            add_line(out, "split_pair", origins({first, second}));
        }
        open.insert(open.end(), {{node.cases[1], stated}, {node.cases[0], stated}});
    }
    add_line(out, "end");
}

}  // namespace mec::certificate
