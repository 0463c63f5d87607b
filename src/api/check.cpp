#include <mec/error.h>

#include "api/api.h"
#include "api/input.h"
#include "model/checker.h"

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
    return judge(graph, {}, color, rules, control).clash;
}

double coloring_cost(const EdgeView& graph, const WeightView& weights,
                     const std::vector<int>& color, const Rules& rules, const Control& control) {
    const Verdict verdict = judge(graph, weights, color, rules, control);
    if (verdict.clash) {
        throw Error(ErrorKind::invalid_coloring, "Two edges of one color meet at a vertex.",
                    {verdict.clash->first, verdict.clash->second});
    }
    return verdict.cost;
}

}  // namespace mec
