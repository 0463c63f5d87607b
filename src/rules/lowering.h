// To lower a rule is to state it in the model's terms: resources, lists and an order. This is what
// the rules read and write meanwhile.
#ifndef MEC_RULES_LOWERING_H
#define MEC_RULES_LOWERING_H

#include <mec/problem.h>
#include <mec/views.h>

#include <functional>
#include <optional>
#include <vector>

#include "model/instance.h"

namespace mec {

/// Of class numbers. Without a list, any will do.
using ClassList = std::optional<std::vector<int>>;

/// A rule's lists of classes: one for each of the caller's edges, or else for each vertex.
struct ListRule {
    Rule rule;
    const std::vector<ClassList>* lists;
    bool by_vertex;
};

/// The value for `v`, of one for all vertices or one for each.
inline int value_at(const std::vector<int>& values, Vertex v, int otherwise) {
    return values.empty() ? otherwise : values[v % count(values)];
}

class Lowering {
public:
    Lowering(const Instance& plain, const EdgeView& view, const Rules& given,
             std::vector<int> vertex_keys, Terminator& run);

    /// The instance's id of each of the caller's edges.
    const std::vector<EdgeId>& ids();
    /// The edges at one of the caller's vertices, ascending. The instance's own lists do not serve,
    /// since it splits a vertex under `duplex`.
    Span<EdgeId> edges_at(Vertex v);
    /// The resource of the caller's vertex already keeps all its edges in different classes.
    [[nodiscard]] bool has_one_port(Vertex v) const {
        return !rules.duplex && value_at(rules.ports, v, 1) == 1;
    }
    /// The edges at `v` whose `key`, by the caller's id, is not NaN: in runs of equal keys, lowest
    /// first. The runs stay valid until the next call.
    const std::vector<Span<EdgeId>>& runs_at(Vertex v, const std::function<double(int)>& key);
    /// So many classes lie between any two of `edges`, which all meet at `v`.
    void keep_apart(Source source, Vertex v, Span<EdgeId> edges, int between);

    /// Nothing if no rule can bind. Throws as `lower_rules` does.
    std::optional<Constraints> finish(std::optional<int> max_colors);

    const Instance& instance;
    const EdgeView& graph;
    const Rules& rules;
    /// For each vertex of the instance, as `lower_rules` takes them.
    const std::vector<int> keys;
    Terminator& terminator;

    Constraints constraints;
    std::optional<int> class_size;
    std::vector<ListRule> list_rules;

private:
    std::vector<EdgeId> ids_;
    std::vector<int> first_edges_;
    std::vector<EdgeId> edges_by_vertex_;
    std::vector<std::pair<double, EdgeId>> keyed_;
    std::vector<EdgeId> sorted_;
    std::vector<Span<EdgeId>> runs_;
};

/// What the `list_rules` allow each edge in common, without the classes from `limit` on. If
/// `ordered`, each color is its own number. Throws `too_large` past `rule_size_limit`.
ClassLists combine_lists(const Lowering& lowering, int limit, bool ordered);

}  // namespace mec

#endif
