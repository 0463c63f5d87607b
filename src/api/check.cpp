#include <mec/mec.h>

#include "api/input.h"
#include "rules/table.h"
#include "verify/checker/checker.h"

namespace mec {
namespace {

Verdict judge(const EdgeView& graph, const WeightView& weights, const std::vector<int>& color,
              const Rules& rules, const Control& control) {
    validate_input(graph, weights, rules);
    Terminator terminator(control);
    return check_coloring(graph, weights, color, rules, terminator);
}

}  // namespace

std::optional<Clash> find_clash(const EdgeView& graph, const std::vector<int>& color,
                                const Rules& rules, const Control& control) {
    const std::optional<Breach> breach = judge(graph, {}, color, rules, control).breach;
    return breach ? std::optional(breach->edges) : std::nullopt;
}

double coloring_cost(const EdgeView& graph, const WeightView& weights,
                     const std::vector<int>& color, const Rules& rules, const Control& control) {
    const Verdict verdict = judge(graph, weights, color, rules, control);
    if (verdict.breach) throw_breach("", *verdict.breach, rules);
    return verdict.cost;
}

}  // namespace mec
