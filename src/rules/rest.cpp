// `rest`: a vertex sits out some classes between two of its edges. They are a group with a gap.
#include "rules/definition.h"

namespace mec {
namespace {

bool has_rest(const Rules& rules) {
    return any_of(rules.rest, [](int classes) { return classes > 0; });
}

void validate_rest(const EdgeView& graph, const Rules& rules) {
    const std::vector<int>& rest = rules.rest;
    if (count(rest) > 1) require_each(Rule::rest, rest.size(), graph.vertex_count(), "vertices");
    for (const int classes : rest) require_distance("`rest`", classes, 0);
}

void lower_rest(Lowering& lowering) {
    for (Vertex v = 0; v < lowering.graph.vertex_count(); ++v) {
        const int rest = value_at(lowering.rules.rest, v, 0);
        if (rest > 0)
            lowering.keep_apart({Rule::rest, Scope::vertex, v}, v, lowering.edges_at(v), rest);
    }
}

}  // namespace

extern const RuleDefinition rest_rule{
    Rule::rest, "a vertex has less than its `rest` between two edges.",
    has_rest,   validate_rest,
    lower_rest, has_rest};

}  // namespace mec
