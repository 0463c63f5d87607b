// `conflicts`: no two edges of a group share a class. Each group is a resource of capacity 1.
#include "rules/definition.h"

namespace mec {
namespace {

void validate_conflicts(const EdgeView& graph, const Rules& rules) {
    std::size_t entries = 0;
    for (const auto& group : rules.conflicts) entries += group.size();
    limit_entries(Rule::conflicts, entries);
    std::vector<bool> in_group(entries == 0 ? 0 : graph.edge_count());
    for (const auto& group : rules.conflicts) {
        for (const std::int64_t e : group) {
            require_id(Rule::conflicts, e, graph.edge_count(), "edge");
            if (in_group[e]) refuse_rule("`conflicts` sets an edge against itself.", {e});
            in_group[e] = true;
        }
        for (const std::int64_t e : group) in_group[e] = false;
    }
}

void lower_conflicts(Lowering& lowering) {
    const std::vector<EdgeId>& ids = lowering.ids();
    std::vector<EdgeId> users;
    for (int group = 0; group < count(lowering.rules.conflicts); ++group) {
        users.clear();
        for (const std::int64_t e : lowering.rules.conflicts[group]) users.push_back(ids[e]);
        std::sort(users.begin(), users.end());
        lowering.constraints.resources.add({Rule::conflicts, Scope::clique, group}, 1, users);
        lowering.terminator.spend(8 * Work{count(users)});
    }
}

}  // namespace

extern const RuleDefinition conflicts_rule{
    Rule::conflicts, "two edges of one color are kept apart by `conflicts`.",
    [](const Rules& rules) { return !rules.conflicts.empty(); }, validate_conflicts,
    lower_conflicts};

}  // namespace mec
