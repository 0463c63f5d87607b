// `spacing`: some classes lie between two edges with the same ends. They are a group with a gap.
#include <cmath>

#include "rules/definition.h"

namespace mec {
namespace {

bool has_spacing(const Rules& rules) {
    return rules.spacing > 0;
}

void validate_spacing(const EdgeView& /*graph*/, const Rules& rules) {
    require_distance("`spacing`", rules.spacing, 0);
}

/// Takes each pair of vertices at the lower one.
void lower_spacing(Lowering& lowering) {
    for (Vertex v = 0; v < lowering.graph.vertex_count(); ++v) {
        const auto partner = [&](int e) {
            const Vertex other = lowering.graph.ends(e).other(v);
            return other >= v ? other : std::nan("");
        };
        for (const Span<EdgeId> edges : lowering.runs_at(v, partner)) {
            const Source source{Rule::spacing, Scope::parallel, lowering.instance.origin(edges[0])};
            lowering.keep_apart(source, v, edges, lowering.rules.spacing);
        }
    }
}

}  // namespace

extern const RuleDefinition spacing_rule{
    Rule::spacing, "two edges between the same vertices are closer than `spacing` allows.",
    has_spacing,   validate_spacing,
    lower_spacing, has_spacing};

}  // namespace mec
