// `allowed` and `available`: the classes that an edge, or a vertex, may take. An edge's list in the
// model is what its own and those of its ends have in common.
#include <mec/error.h>

#include <utility>

#include "rules/definition.h"

namespace mec {
namespace {

bool has_list(const std::vector<ClassList>& lists) {
    return any_of(lists, [](const ClassList& list) { return list.has_value(); });
}

void validate_lists(const EdgeView& graph, const ListRule& given) {
    const std::vector<ClassList>& lists = *given.lists;
    require_each(given.rule, lists.size(),
                 given.by_vertex ? graph.vertex_count() : graph.edge_count(),
                 given.by_vertex ? "vertices" : "edges");
    std::size_t entries = 0;
    for (const ClassList& list : lists) entries += list ? list->size() : 0;
    limit_entries(given.rule, entries);
    for (int i = 0; i < count(lists); ++i) {
        const ClassList& list = lists[i];
        if (!list || !any_of(*list, [](int c) { return c < 0 || c >= class_number_limit; }))
            continue;
        refuse_rule(std::string("`") + name_of(given.rule) + "` may name only the first " +
                        std::to_string(class_number_limit) + " classes.",
                    std::vector<std::int64_t>(given.by_vertex ? 0 : 1, i));
    }
}

ListRule allowed_lists(const Rules& rules) {
    return {Rule::allowed, &rules.allowed, false};
}

ListRule available_lists(const Rules& rules) {
    return {Rule::available, &rules.available, true};
}

/// The lists of all rules, as they bind each edge.
class Binding {
public:
    /// Each list ascends, has each number once, and none from `limit` on.
    Binding(const Lowering& lowering, int limit) : lowering_(lowering) {
        for (const ListRule& given : lowering.list_rules) {
            for (ClassList& list : tidy_.emplace_back(*given.lists)) {
                if (!list) continue;
                std::sort(list->begin(), list->end());
                list->erase(std::lower_bound(list->begin(), list->end(), limit), list->end());
                list->erase(std::unique(list->begin(), list->end()), list->end());
            }
        }
    }

    /// Calls `visit(rule, list)` for each list that binds the instance's edge `e`.
    template <class Visit>
    void visit(EdgeId e, Visit visit) const {
        const int given = lowering_.instance.origin(e);
        for (int i = 0; i < count(tidy_); ++i) {
            const ListRule& rule = lowering_.list_rules[i];
            const Edge at = rule.by_vertex ? lowering_.graph.ends(given) : Edge{given, given};
            if (const ClassList& list = tidy_[i][at.u]) visit(rule.rule, *list);
            if (const ClassList& list = tidy_[i][at.v]; list && at.v != at.u)
                visit(rule.rule, *list);
        }
    }

    /// Null if the edge has no list.
    [[nodiscard]] const std::vector<int>* shortest(EdgeId e) const {
        const std::vector<int>* shortest = nullptr;
        visit(e, [&](Rule /*rule*/, const std::vector<int>& list) {
            if (shortest == nullptr || list.size() < shortest->size()) shortest = &list;
        });
        return shortest;
    }

private:
    const Lowering& lowering_;
    std::vector<std::vector<ClassList>> tidy_;
};

void limit_combined_entries(const Binding& binding, int edge_count) {
    std::int64_t entries = 0;
    for (EdgeId e = 0; e < edge_count; ++e) {
        if (const std::vector<int>* list = binding.shortest(e)) entries += count(*list);
    }
    if (entries <= rule_size_limit) return;
    throw Error(ErrorKind::too_large, "`available` gives the edges " + std::to_string(entries) +
                                          " classes in all, and the limit is " +
                                          std::to_string(rule_size_limit) +
                                          ". List fewer classes, or give `max_colors`.");
}

}  // namespace

ClassLists combine_lists(const Lowering& lowering, int limit, bool ordered) {
    const Binding binding(lowering, limit);
    limit_combined_entries(binding, lowering.instance.edge_count());
    ClassLists lists;
    std::vector<int> common;
    for (EdgeId e = 0; e < lowering.instance.edge_count(); ++e) {
        const std::vector<int>* shortest = binding.shortest(e);
        common = shortest != nullptr ? *shortest : std::vector<int>();
        RuleSet sources = 0;
        binding.visit(e, [&](Rule rule, const std::vector<int>& list) {
            sources |= set_of(rule);
            if (&list == shortest) return;
            const auto is_out = [&](int n) {
                return !std::binary_search(list.begin(), list.end(), n);
            };
            common.erase(std::remove_if(common.begin(), common.end(), is_out), common.end());
        });
        lists.add(common, sources);
        if (shortest != nullptr) lowering.terminator.spend(8 + 8 * Work{count(common)});
    }
    if (!lists.any()) return {};
    return ordered ? lists : lists.compressed();
}

extern const RuleDefinition allowed_rule{
    Rule::allowed, "an edge has a color that is not on its list in `allowed`.",
    [](const Rules& rules) { return has_list(rules.allowed); },
    [](const EdgeView& graph, const Rules& rules) { validate_lists(graph, allowed_lists(rules)); },
    [](Lowering& lowering) { lowering.list_rules.push_back(allowed_lists(lowering.rules)); }};

extern const RuleDefinition available_rule{
    Rule::available,
    "an edge has a color in which one of its ends is not `available`.",
    [](const Rules& rules) { return has_list(rules.available); },
    [](const EdgeView& graph, const Rules& rules) {
        validate_lists(graph, available_lists(rules));
    },
    [](Lowering& lowering) { lowering.list_rules.push_back(available_lists(lowering.rules)); },
    [](const Rules& rules) { return has_list(rules.available); }};

}  // namespace mec
