// What the package knows of one rule. Each rule's file in this folder fills in a definition, and
// table.cpp lists them. Past this folder, only the checkers know a rule by name.
#ifndef MEC_RULES_DEFINITION_H
#define MEC_RULES_DEFINITION_H

#include <mec/problem.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "rules/lowering.h"

namespace mec {

struct RuleDefinition {
    Rule rule;
    /// What a coloring does that breaks the rule, as a sentence that starts in lower case.
    const char* breach;
    /// Whether the rule is not at its default.
    bool (*in_force)(const Rules&);
    /// Throws `invalid_argument` or `too_large` if it does not suit the graph.
    void (*validate)(const EdgeView&, const Rules&);
    /// Adds it to the model. Called only if it is valid and in force.
    void (*lower)(Lowering&);
    /// Whether empty classes would meet it for free, which makes `keep_empty` the default. Null if
    /// they never would.
    bool (*counts_empty)(const Rules&) = nullptr;
};

// The steps that validations share. Each throws `invalid_argument`, but for `limit_entries`.

[[noreturn]] void refuse_rule(const std::string& message, std::vector<std::int64_t> edges = {});
/// Throws `too_large` past `rule_size_limit`.
void limit_entries(Rule rule, std::size_t entries);
/// There is a value for each of `wanted` things, or none at all.
void require_each(Rule rule, std::size_t values, std::int64_t wanted, const char* things);
/// `id` is one of so many `ids`.
void require_id(Rule rule, std::int64_t id, std::int64_t ids, const char* thing);
/// A distance in classes is from `least` to `class_number_limit`.
void require_distance(const char* what, int classes, int least);

template <class Values, class Test>
bool any_of(const Values& values, Test test) {
    return std::any_of(values.begin(), values.end(), test);
}

}  // namespace mec

#endif
