#include "api/rules.h"

#include <mec/error.h>

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <utility>
#include <vector>

namespace mec {
namespace {

[[noreturn]] void refuse(const std::string& message, std::vector<std::int64_t> edges = {}) {
    throw Error(ErrorKind::invalid_argument, message, std::move(edges));
}

void limit_entries(std::size_t entries, const std::string& rule) {
    if (entries <= static_cast<std::size_t>(rule_size_limit)) return;
    throw Error(ErrorKind::too_large, "`" + rule + "` may have at most " +
                                          std::to_string(rule_size_limit) + " entries in all.");
}

void validate_ports(const EdgeView& graph, const std::vector<int>& ports) {
    if (ports.size() > 1 && static_cast<std::int64_t>(ports.size()) != graph.vertex_count()) {
        refuse("`ports` has " + std::to_string(ports.size()) + " values for " +
               std::to_string(graph.vertex_count()) + " vertices.");
    }
    if (std::any_of(ports.begin(), ports.end(), [](int p) { return p < 1; })) {
        refuse("`ports` must be at least 1.");
    }
}

void validate_conflicts(const EdgeView& graph,
                        const std::vector<std::vector<std::int64_t>>& groups) {
    std::size_t entries = 0;
    for (const auto& group : groups) entries += group.size();
    limit_entries(entries, "conflicts");
    std::vector<bool> in_group(entries == 0 ? 0 : graph.edge_count());
    for (const auto& group : groups) {
        for (const std::int64_t e : group) {
            if (e < 0 || e >= graph.edge_count()) {
                refuse("`conflicts` names edge " + std::to_string(e) + ", and there are " +
                       std::to_string(graph.edge_count()) + " edges.");
            }
            if (in_group[e]) refuse("`conflicts` sets an edge against itself.", {e});
            in_group[e] = true;
        }
        for (const std::int64_t e : group) in_group[e] = false;
    }
}

void validate_allowed(const EdgeView& graph,
                      const std::vector<std::optional<std::vector<int>>>& allowed) {
    if (!allowed.empty() && static_cast<std::int64_t>(allowed.size()) != graph.edge_count()) {
        refuse("`allowed` has " + std::to_string(allowed.size()) + " lists for " +
               std::to_string(graph.edge_count()) + " edges.");
    }
    std::size_t entries = 0;
    for (int e = 0; e < count(allowed); ++e) {
        const auto& list = allowed[e];
        if (!list) continue;
        entries += list->size();
        const auto outside = [](int c) { return c < 0 || c >= class_number_limit; };
        if (std::any_of(list->begin(), list->end(), outside)) {
            refuse("`allowed` may name only the first " + std::to_string(class_number_limit) +
                       " classes.",
                   {e});
        }
    }
    limit_entries(entries, "allowed");
}

bool several_ports(const Rules& rules) {
    return std::any_of(rules.ports.begin(), rules.ports.end(), [](int p) { return p > 1; });
}

}  // namespace

void validate_rules(const EdgeView& graph, const Rules& rules) {
    validate_ports(graph, rules.ports);
    if (rules.max_size.value_or(1) < 1) refuse("`max_size` must be at least 1.");
    if (rules.distance != 1 && rules.distance != 2) refuse("`distance` must be 1 or 2.");
    validate_conflicts(graph, rules.conflicts);
    validate_allowed(graph, rules.allowed);
}

std::optional<Rule> first_rule(const Rules& rules) {
    if (several_ports(rules)) return Rule::ports;
    if (rules.max_size) return Rule::max_size;
    if (rules.distance > 1) return Rule::distance;
    if (!rules.conflicts.empty()) return Rule::conflicts;
    const auto is_list = [](const auto& list) { return list.has_value(); };
    if (std::any_of(rules.allowed.begin(), rules.allowed.end(), is_list)) return Rule::allowed;
    return std::nullopt;
}

std::string describe_breach(Rule rule, const Rules& rules) {
    switch (rule) {
        case Rule::max_size:
            return "one color has more edges than `max_size`.";
        case Rule::distance:
            return "two edges of one color are closer than `distance` allows.";
        case Rule::conflicts:
            return "two edges of one color are kept apart by `conflicts`.";
        case Rule::allowed:
            return "an edge has a color that is not on its list in `allowed`.";
        case Rule::ports:
            break;
    }
    return several_ports(rules) ? "more edges of one color meet at a vertex than it has `ports`."
                                : "two edges of one color meet at a vertex.";
}

void throw_breach(const std::string& opening, const Breach& breach, const Rules& rules) {
    std::string message = opening + describe_breach(breach.rule, rules);
    message.front() = static_cast<char>(std::toupper(message.front()));
    std::vector<std::int64_t> edges{breach.edges.first, breach.edges.second};
    if (edges.front() == edges.back()) edges.pop_back();
    throw Error(ErrorKind::invalid_coloring, message, std::move(edges), {breach.rule});
}

}  // namespace mec
