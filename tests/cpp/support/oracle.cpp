#include "support/oracle.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace mec::test {
namespace {

/// A vertex, or under `duplex` its sending or its receiving side.
using Port = std::pair<Vertex, bool>;

Port start_of(const Problem& problem, int e) {
    return {problem.edges[e].u, false};
}
Port end_of(const Problem& problem, int e) {
    return {problem.edges[e].v, problem.rules.duplex};
}
bool touches(const Problem& problem, int e, Port port) {
    return start_of(problem, e) == port || end_of(problem, e) == port;
}
bool meet(const Problem& problem, int e, int f) {
    return touches(problem, e, start_of(problem, f)) || touches(problem, e, end_of(problem, f));
}

template <class Values, class Value>
bool has(const Values& values, Value value) {
    return std::find(values.begin(), values.end(), value) != values.end();
}

bool has_list(const Problem& problem, int e) {
    return !problem.rules.allowed.empty() && problem.rules.allowed[e].has_value();
}

/// Whether `e` may join the class `number`, which has `members` so far.
bool may_join(const Problem& problem, int e, int number, const std::vector<int>& members) {
    const Rules& rules = problem.rules;
    if (has_list(problem, e) && !has(rules.allowed[e].value(), number)) return false;
    if (rules.max_size && count(members) >= *rules.max_size) return false;
    for (const Port& port : {start_of(problem, e), end_of(problem, e)}) {
        const auto at_port = [&](int f) { return touches(problem, f, port); };
        const int ports = rules.ports.empty() ? 1 : rules.ports[port.first % count(rules.ports)];
        if (std::count_if(members.begin(), members.end(), at_port) >= ports) return false;
    }
    return std::none_of(members.begin(), members.end(),
                        [&](int f) { return kept_apart(problem, e, f); });
}

class Enumeration {
public:
    Enumeration(const Problem& problem, int max_colors)
        : problem_(problem), max_colors_(max_colors), order_(problem.edges.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::sort(order_.begin(), order_.end(),
                  [&](int a, int b) { return problem.weights[a] > problem.weights[b]; });
        for (const auto& list : problem.rules.allowed) {
            if (list) named_.insert(list->begin(), list->end());
        }
        classes_.resize(order_.size() + (named_.empty() ? 0 : *named_.rbegin() + 1));
        if (lists_can_be_met()) extend(0, 0.0L);
    }

    std::optional<Optimum> best;

private:
    /// Edges without a list cannot help, and trying them all first would take long.
    bool lists_can_be_met(int e = 0) {
        if (e == count(order_)) return true;
        if (!has_list(problem_, e)) return lists_can_be_met(e + 1);
        for (const int c : named_) {
            if (c >= max_colors_ || !may_join(problem_, e, c, classes_[c])) continue;
            classes_[c].push_back(e);
            const bool met = lists_can_be_met(e + 1);
            classes_[c].pop_back();
            if (met) return true;
        }
        return false;
    }

    void extend(int placed, long double cost) {
        if (best && cost >= best->cost) return;
        if (placed == count(order_)) {
            best = Optimum{cost, {}};
            for (const auto& edges : classes_) {
                if (!edges.empty()) best->class_weights.push_back(problem_.weights[edges.front()]);
            }
            std::sort(best->class_weights.rbegin(), best->class_weights.rend());
            return;
        }
        const int e = order_[placed];
        for (int c = 0; c < std::min(max_colors_, count(classes_)); ++c) {
            const bool opens = classes_[c].empty();
            if (may_join(problem_, e, c, classes_[c])) {
                classes_[c].push_back(e);
                extend(placed + 1,
                       opens ? cost + problem_.weights[e] + problem_.rules.setup : cost);
                classes_[c].pop_back();
            }
            // Past the last number that a list names, empty classes are all alike.
            if (opens && named_.lower_bound(c) == named_.end()) break;
        }
    }

    const Problem& problem_;
    int max_colors_;
    std::vector<int> order_;
    std::set<int> named_;
    std::vector<std::vector<int>> classes_;
};

}  // namespace

bool kept_apart(const Problem& problem, int e, int f) {
    for (int link = 0; problem.rules.distance == 2 && link < count(problem.edges); ++link) {
        if (meet(problem, e, link) && meet(problem, f, link)) return true;
    }
    return std::any_of(problem.rules.conflicts.begin(), problem.rules.conflicts.end(),
                       [&](const auto& group) { return has(group, e) && has(group, f); });
}

std::optional<Optimum> brute_force(const Problem& problem, int max_colors) {
    return Enumeration(problem, max_colors).best;
}

Optimum brute_force(const Problem& problem) {
    return brute_force(problem, unlimited).value();
}

bool is_valid(const Problem& problem, const std::vector<int>& color) {
    if (color.size() != problem.edges.size()) return false;
    std::map<int, std::vector<int>> classes;
    for (int e = 0; e < count(color); ++e) {
        if (color[e] < 0 || !may_join(problem, e, color[e], classes[color[e]])) return false;
        classes[color[e]].push_back(e);
    }
    return true;
}

long double cost_of(const Problem& problem, const std::vector<int>& color) {
    std::map<int, double> heaviest;
    for (int e = 0; e < count(color); ++e) {
        heaviest[color[e]] = std::max(heaviest[color[e]], problem.weights[e]);
    }
    long double cost = 0.0L;
    for (const auto& entry : heaviest) cost = cost + entry.second + problem.rules.setup;
    return cost;
}

int color_count(const std::vector<int>& color) {
    return count(std::set<int>(color.begin(), color.end()));
}

}  // namespace mec::test
