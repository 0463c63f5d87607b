#include "verify/certificate/proof.h"

#include <algorithm>
#include <optional>
#include <set>

#include "verify/certificate/line.h"

namespace mec::certificate {
namespace {

class Writer {
public:
    Writer(std::ostream& out, const Proof& proof, const Instance& instance, const Levels& levels,
           Terminator& terminator)
        : out_(out),
          proof_(proof),
          instance_(instance),
          levels_(levels),
          terminator_(terminator),
          at_home_(proof.nodes.size()),
          numbers_(proof.lemmas.size()) {
        for (const Proof::Node& node : proof.nodes) {
            if (!node.leaf) continue;
            for (const Leaf::Use& use : node.leaf->uses) {
                at_home_[proof.lemmas[use.lemma].home].insert(use.lemma);
            }
        }
    }

    /// The cases above it have stated `stated` resources.
    void write_case(int index, int stated) {
        for (const int lemma : at_home_[index]) {
            numbers_[lemma] = ++stated;
            Line line("resource");
            line.add(proof_.lemmas[lemma].capacity);
            line.add_ids(origins(proof_.lemmas[lemma].edges)).write(out_);
        }
        const Proof::Node& node = proof_.nodes[index];
        if (node.leaf) return write_leaf(*node.leaf);
        if (const auto* split = std::get_if<ClassSplit>(&node.split)) {
            Line("split_class").add(split->slot + 1).add(levels_.price(split->level)).write(out_);
        } else {
            const auto [first, second] = std::get<PairSplit>(node.split);
            Line("split_pair").add_ids(origins({first, second})).write(out_);
        }
        for (const int below : node.cases) write_case(below, stated);
    }

private:
    [[nodiscard]] std::vector<int> origins(std::vector<EdgeId> edges) const {
        for (EdgeId& e : edges) e = instance_.origin(e);
        terminator_.spend(10 * Work{count(edges)});
        return edges;
    }

    void write_leaf(const Leaf& leaf) {
        Line head("leaf");
        head.add(leaf.scale);
        for (int tier = 1; tier < count(leaf.tiers); ++tier) head.add(leaf.tiers[tier]);
        head.write(out_);
        for (const Leaf::Use& use : leaf.uses) {
            Line line("use");
            line.add(numbers_[use.lemma]);
            for (const auto& [tier, multiplier] : use.multipliers)
                line.add(tier + 1).add(multiplier);
            line.write(out_);
            terminator_.spend(10 + 20 * Work{count(use.multipliers)});
        }
        Line("sum").write(out_);
    }

    std::ostream& out_;
    const Proof& proof_;
    const Instance& instance_;
    const Levels& levels_;
    Terminator& terminator_;
    /// For each case, the lemmas that it states.
    std::vector<std::set<int>> at_home_;
    /// What the file calls each lemma.
    std::vector<int> numbers_;
};

}  // namespace

int Proof::add(Lemma lemma) {
    lemmas.push_back(std::move(lemma));
    return count(lemmas) - 1;
}

Ticks Proof::bound() const {
    std::optional<Ticks> least;
    for (const Node& node : nodes) {
        if (node.leaf) least = std::min(node.leaf->bound, least.value_or(node.leaf->bound));
    }
    return least.value_or(0);
}

void write_proof(std::ostream& out, const Proof& proof, const Instance& instance,
                 const Levels& levels, Terminator& terminator) {
    Writer(out, proof, instance, levels, terminator).write_case(0, 0);
}

}  // namespace mec::certificate
