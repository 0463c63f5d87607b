// `members`: a vertex is a team, and no member is in two edges of a class. Each member is a
// resource of capacity 1, which the edges of all its teams use. Where one of those teams has a
// `rest`, the member has the longest, and the edges are a group with that gap.
#include <utility>

#include "rules/definition.h"

namespace mec {
namespace {

void validate_members(const EdgeView& graph, const Rules& rules) {
    if (rules.members.empty()) return;
    require_each(Rule::members, rules.members.size(), graph.vertex_count(), "vertices");
    std::size_t entries = 0;
    for (const std::vector<int>& team : rules.members) {
        if (any_of(team, [](int member) { return member < 0; })) {
            refuse_rule("An id in `members` must not be negative.");
        }
        entries += team.size();
    }
    for (int e = 0; e < graph.edge_count(); ++e) {
        entries += rules.members[graph.ends(e).u].size() + rules.members[graph.ends(e).v].size();
    }
    limit_entries(Rule::members, entries);
}

void lower_members(Lowering& lowering) {
    std::vector<std::pair<int, Vertex>> memberships;
    for (Vertex v = 0; v < count(lowering.rules.members); ++v) {
        for (const int member : lowering.rules.members[v]) memberships.emplace_back(member, v);
    }
    std::sort(memberships.begin(), memberships.end());
    std::vector<EdgeId> users;
    for (int first = 0, end = 0; first < count(memberships); first = end) {
        const auto [member, team] = memberships[first];
        users.clear();
        int rest = 0;
        for (; end < count(memberships) && memberships[end].first == member; ++end) {
            const Span<EdgeId> edges = lowering.edges_at(memberships[end].second);
            users.insert(users.end(), edges.begin(), edges.end());
            rest = std::max(rest, value_at(lowering.rules.rest, memberships[end].second, 0));
        }
        if (end == first + 1 && lowering.has_one_port(team)) continue;
        std::sort(users.begin(), users.end());
        users.erase(std::unique(users.begin(), users.end()), users.end());
        lowering.constraints.resources.add({Rule::members, Scope::clique, member}, 1, users);
        if (rest > 0 && end > first + 1 && count(users) > 1) {
            lowering.constraints.order.add({Rule::rest, Scope::clique, team}, users, rest + 1, 0);
        }
        lowering.terminator.spend(20 * Work{count(users)});
    }
}

}  // namespace

extern const RuleDefinition members_rule{
    Rule::members, "one of the `members` is in two edges of one color.",
    [](const Rules& rules) { return !rules.members.empty(); }, validate_members, lower_members};

}  // namespace mec
