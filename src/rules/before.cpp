// `before`: one edge comes some classes before another. Each pair is a chain of two groups.
#include "rules/definition.h"

namespace mec {
namespace {

void validate_before(const EdgeView& graph, const Rules& rules) {
    limit_entries(Rule::before, 2 * rules.before.size());
    for (const auto& [first, second, lag] : rules.before) {
        require_id(Rule::before, first, graph.edge_count(), "edge");
        require_id(Rule::before, second, graph.edge_count(), "edge");
        require_distance("A lag in `before`", lag, 1);
    }
}

void lower_before(Lowering& lowering) {
    const Source source{Rule::before, Scope::chain};
    const std::vector<EdgeId>& ids = lowering.ids();
    for (const auto& [first, second, lag] : lowering.rules.before) {
        lowering.constraints.order.add(source, {&ids[first], &ids[first] + 1}, 0, lag);
        lowering.constraints.order.add(source, {&ids[second], &ids[second] + 1}, 0, 0);
        lowering.terminator.spend(20);
    }
}

bool has_long_lag(const Rules& rules) {
    return any_of(rules.before, [](const Precedence& pair) { return pair.lag > 1; });
}

}  // namespace

extern const RuleDefinition before_rule{
    Rule::before,
    "an edge does not come as far before another as `before` asks.",
    [](const Rules& rules) { return !rules.before.empty(); },
    validate_before,
    lower_before,
    has_long_lag};

}  // namespace mec
