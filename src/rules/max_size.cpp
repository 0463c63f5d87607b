// `max_size`: a class has at most so many edges. That is one resource which every edge uses.
#include <numeric>

#include "rules/definition.h"

namespace mec {
namespace {

void validate_max_size(const EdgeView& /*graph*/, const Rules& rules) {
    if (rules.max_size.value_or(1) < 1) refuse_rule("`max_size` must be at least 1.");
}

/// It cannot bind unless the ports allow a larger class.
void lower_max_size(Lowering& lowering) {
    const std::vector<int>& ports = lowering.constraints.ports;
    const std::int64_t largest = std::accumulate(ports.begin(), ports.end(), std::int64_t{0}) / 2;
    if (lowering.rules.max_size < largest) lowering.class_size = lowering.rules.max_size;
}

}  // namespace

extern const RuleDefinition max_size_rule{
    Rule::max_size, "one color has more edges than `max_size`.",
    [](const Rules& rules) { return rules.max_size.has_value(); }, validate_max_size,
    lower_max_size};

}  // namespace mec
