// `sequence`: at each vertex, lower numbers come in earlier classes. The vertex's edges of one
// number are a group, and its groups a chain.
#include "rules/definition.h"

namespace mec {
namespace {

void validate_sequence(const EdgeView& graph, const Rules& rules) {
    require_each(Rule::sequence, rules.sequence.size(), graph.edge_count(), "edges");
}

/// The chain takes over the vertex's rest, so that a path through it has its true length.
void lower_sequence(Lowering& lowering) {
    const Rules& rules = lowering.rules;
    for (Vertex v = 0; v < lowering.graph.vertex_count(); ++v) {
        const int distance = 1 + value_at(rules.rest, v, 0);
        const int gap = distance > 1 || lowering.has_one_port(v) ? distance : 0;
        const auto& runs = lowering.runs_at(v, [&](int e) { return rules.sequence[e]; });
        for (int i = 0; i < count(runs) && count(runs) > 1; ++i) {
            lowering.constraints.order.add({Rule::sequence, Scope::vertex_chain}, runs[i],
                                           count(runs[i]) > 1 ? gap : 0,
                                           i + 1 < count(runs) ? distance : 0);
        }
    }
}

}  // namespace

extern const RuleDefinition sequence_rule{
    Rule::sequence, "two edges at a vertex do not come in the order of `sequence`.",
    [](const Rules& rules) { return !rules.sequence.empty(); }, validate_sequence, lower_sequence};

}  // namespace mec
