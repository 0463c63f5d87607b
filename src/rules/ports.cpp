// `ports`: a vertex has so many edges in a class. It is a resource of that capacity, and under
// `duplex` each of its two sides is one.
#include "rules/definition.h"

namespace mec {
namespace {

void validate_ports(const EdgeView& graph, const Rules& rules) {
    const std::vector<int>& ports = rules.ports;
    if (count(ports) > 1) require_each(Rule::ports, ports.size(), graph.vertex_count(), "vertices");
    if (any_of(ports, [](int p) { return p < 1; })) refuse_rule("`ports` must be at least 1.");
}

void lower_ports(Lowering& lowering) {
    const Instance& instance = lowering.instance;
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        const int key = lowering.keys[v];
        const int given = key == none ? 1 : value_at(lowering.rules.ports, key, 1);
        const int ports = std::min(given, instance.degree(v));
        lowering.constraints.ports.push_back(ports);
        lowering.constraints.resources.add({Rule::ports, Scope::port, key}, ports,
                                           instance.incident(v));
        lowering.terminator.spend(instance.degree(v));
    }
}

}  // namespace

extern const RuleDefinition ports_rule{
    Rule::ports, "more edges of one color meet at a vertex than it has `ports`.",
    [](const Rules& rules) { return any_of(rules.ports, [](int p) { return p > 1; }); },
    validate_ports, lower_ports};

}  // namespace mec
