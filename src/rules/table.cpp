#include "rules/table.h"

#include <mec/error.h>

#include <array>
#include <cctype>
#include <utility>

#include "rules/definition.h"

namespace mec {

// NOLINTBEGIN(readability-redundant-declaration): in a unit of this folder, they may come first.
extern const RuleDefinition ports_rule, max_size_rule, distance_rule, conflicts_rule, allowed_rule,
    before_rule, sequence_rule, rest_rule, spacing_rule, available_rule, network_rule, members_rule;
// NOLINTEND(readability-redundant-declaration)

namespace {

const std::array definitions{&ports_rule,     &max_size_rule, &distance_rule, &network_rule,
                             &conflicts_rule, &members_rule,  &allowed_rule,  &before_rule,
                             &rest_rule,      &sequence_rule, &spacing_rule,  &available_rule};

}  // namespace

void validate_rules(const EdgeView& graph, const Rules& rules) {
    for (const RuleDefinition* definition : definitions) definition->validate(graph, rules);
}

std::vector<Rule> rules_in_force(const Rules& rules) {
    std::vector<Rule> in_force;
    for (const RuleDefinition* definition : definitions) {
        if (definition->in_force(rules)) in_force.push_back(definition->rule);
    }
    return in_force;
}

bool keeps_empty(const Rules& rules) {
    return rules.keep_empty.value_or(any_of(definitions, [&](const RuleDefinition* definition) {
        return definition->counts_empty != nullptr && definition->counts_empty(rules);
    }));
}

void refuse_class_counts(const Rules& rules) {
    const auto refuse = [](const std::string& what, std::vector<Rule> named) {
        throw Error(ErrorKind::invalid_argument,
                    what + " counts classes, and a schedule without rounds has none.", {},
                    std::move(named));
    };
    for (const RuleDefinition* definition : definitions) {
        const bool counts = definition == &allowed_rule ? definition->in_force(rules)
                                                        : definition->counts_empty != nullptr &&
                                                              definition->counts_empty(rules);
        const std::string what = definition == &before_rule ? "A lag above 1 in `" : "The rule `";
        if (counts) refuse(what + name_of(definition->rule) + "`", {definition->rule});
    }
    if (keeps_empty(rules)) refuse("The rule `keep_empty`", {Rule::keep_empty});
    if (rules.balance) refuse("The rule `balance`", {});
}

void lower_rules(Instance& instance, const EdgeView& graph, const Rules& rules,
                 std::vector<int> keys, std::optional<int> max_colors, Terminator& terminator) {
    Lowering lowering(instance, graph, rules, std::move(keys), terminator);
    for (const RuleDefinition* definition : definitions) {
        // One port is a resource too.
        if (definition == &ports_rule || definition->in_force(rules)) definition->lower(lowering);
    }
    if (auto constraints = lowering.finish(max_colors)) {
        instance.constrain(std::move(*constraints), terminator);
    }
}

std::string describe_breach(Rule rule, const Rules& rules) {
    for (const RuleDefinition* definition : definitions) {
        if (definition->rule == rule && definition->in_force(rules)) return definition->breach;
    }
    return "two edges of one color meet at a vertex.";
}

void throw_breach(const std::string& opening, const Breach& breach, const Rules& rules) {
    std::string message = opening + describe_breach(breach.rule, rules);
    message.front() = static_cast<char>(std::toupper(message.front()));
    std::vector<std::int64_t> edges{breach.edges.first, breach.edges.second};
    if (edges.front() == edges.back()) edges.pop_back();
    throw Error(ErrorKind::invalid_coloring, message, std::move(edges), {breach.rule});
}

}  // namespace mec
