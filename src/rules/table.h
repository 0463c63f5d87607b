// A caller's rules, all together: validated, lowered into the model, and put in words.
#ifndef MEC_RULES_TABLE_H
#define MEC_RULES_TABLE_H

#include <mec/problem.h>
#include <mec/views.h>

#include <optional>
#include <string>
#include <vector>

#include "model/instance.h"
#include "verify/checker/rule_checker.h"

namespace mec {

/// Throws `invalid_argument` or `too_large` for a rule that does not suit the graph.
void validate_rules(const EdgeView& graph, const Rules& rules);

/// Those that are not at their default, `balance` and `keep_empty` aside.
std::vector<Rule> rules_in_force(const Rules& rules);

/// For a schedule that has no classes. Throws `invalid_argument` for a rule that counts them.
void refuse_class_counts(const Rules& rules);

/// Gives a plain instance, made from `graph`, the valid `rules`. It stays plain if they cannot
/// bind. The lists lose the classes from `max_colors` on.
///
/// `keys` has each vertex's key as `Source` states it, or `none` for the leaf of a loop.
/// Throws `too_large` for a rule past `rule_size_limit`, and `infeasible` for a cycle in the order.
void lower_rules(Instance& instance, const EdgeView& graph, const Rules& rules,
                 std::vector<int> keys, std::optional<int> max_colors, Terminator& terminator);

/// What a coloring does that breaks this rule, as a sentence that starts in lower case.
std::string describe_breach(Rule rule, const Rules& rules);

/// Throws `invalid_coloring` with the breach's edges and rule. `opening` may be empty.
[[noreturn]] void throw_breach(const std::string& opening, const Breach& breach,
                               const Rules& rules);

}  // namespace mec

#endif
