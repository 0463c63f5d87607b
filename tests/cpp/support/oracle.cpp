#include "support/oracle.h"

#include <algorithm>
#include <functional>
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

bool may_take(const Problem& problem, int e, int number) {
    const Rules& rules = problem.rules;
    for (const Vertex v : {problem.edges[e].u, problem.edges[e].v}) {
        const bool listed = !rules.available.empty() && rules.available[v].has_value();
        if (listed && !has(rules.available[v].value(), number)) return false;
    }
    return !has_list(problem, e) || has(rules.allowed[e].value(), number);
}

constexpr int forbidden = 1 << 20;

/// By how many classes `f` must be later than `e`, if it is not earlier.
int least_distance(const Problem& problem, int e, int f) {
    const Rules& rules = problem.rules;
    int least = 0;
    for (const auto& [first, second, lag] : rules.before) {
        if (first == f && second == e) return forbidden;
        if (first == e && second == f) least = std::max(least, lag);
    }
    if (e == f) return least;
    const auto [a, b] = problem.edges[e];
    const auto [c, d] = problem.edges[f];
    for (const Vertex v : {a, b}) {
        if (v != c && v != d) continue;
        if (!rules.sequence.empty() && rules.sequence[f] < rules.sequence[e]) return forbidden;
        if (!rules.sequence.empty() && rules.sequence[e] < rules.sequence[f])
            least = std::max(least, 1);
        const int rest = rules.rest.empty() ? 0 : rules.rest[v % count(rules.rest)];
        if (rest > 0) least = std::max(least, rest + 1);
    }
    // A member rests as long as any team of theirs does.
    for (Vertex team = 0; team < count(rules.members) && !rules.rest.empty(); ++team) {
        const int rest = rules.rest[team % count(rules.rest)];
        for (const int member : rules.members[team]) {
            const auto plays = [&](Edge edge) {
                return has(rules.members[edge.u], member) || has(rules.members[edge.v], member);
            };
            if (rest > 0 && plays(problem.edges[e]) && plays(problem.edges[f]))
                least = std::max(least, rest + 1);
        }
    }
    const bool same_ends = (a == c && b == d) || (a == d && b == c);
    return same_ends && rules.spacing > 0 ? std::max(least, rules.spacing + 1) : least;
}

bool pays_for_empty(const Rules& rules) {
    bool by_default = rules.spacing > 0;
    for (const int rest : rules.rest) by_default = by_default || rest > 0;
    for (const auto& list : rules.available) by_default = by_default || list.has_value();
    for (const Precedence& pair : rules.before) by_default = by_default || pair.lag > 1;
    return rules.keep_empty.value_or(by_default);
}

/// The weight of each class that is paid for.
std::vector<double> paid_weights(const Problem& problem, const std::vector<int>& color) {
    std::map<int, double> heaviest;
    for (int e = 0; e < count(color); ++e) {
        heaviest[color[e]] = std::max(heaviest[color[e]], problem.weights[e]);
    }
    std::vector<double> weights;
    weights.reserve(heaviest.size());
    for (const auto& entry : heaviest) weights.push_back(entry.second);
    if (!color.empty() && pays_for_empty(problem.rules)) {
        std::set<double> positive(problem.weights.begin(), problem.weights.end());
        positive.erase(0.0);
        weights.resize(heaviest.rbegin()->first + 1);
        for (double& weight : weights) {
            if (weight == 0.0 && !positive.empty()) weight = *positive.begin();
        }
    }
    return weights;
}

/// Whether `e` may share a class with `members`, whatever its number and the order.
bool has_room(const Problem& problem, int e, const std::vector<int>& members) {
    const Rules& rules = problem.rules;
    if (rules.max_size && count(members) >= *rules.max_size) return false;
    for (const Port& port : {start_of(problem, e), end_of(problem, e)}) {
        const auto at_port = [&](int f) { return touches(problem, f, port); };
        const int ports = rules.ports.empty() ? 1 : rules.ports[port.first % count(rules.ports)];
        if (std::count_if(members.begin(), members.end(), at_port) >= ports) return false;
    }
    return std::none_of(members.begin(), members.end(),
                        [&](int f) { return kept_apart(problem, e, f); });
}

bool may_join(const Problem& problem, int e, int number, const std::vector<int>& members) {
    return may_take(problem, e, number) && has_room(problem, e, members);
}

/// Tries every sequence of classes. Each takes the first number that it can, since a later one
/// costs no less and allows nothing more.
class Sequences {
public:
    Sequences(const Problem& problem, int max_colors)
        : problem_(problem),
          edges_(count(problem.edges)),
          limit_(std::min(max_colors, most_classes)),
          color_(edges_, none) {
        for (int i = 0; i < edges_ * edges_; ++i) {
            distances_.push_back(least_distance(problem, i / edges_, i % edges_));
        }
        for (int set = 0; set < 1 << edges_; ++set) classes_.push_back(as_class(set));
        extend((1 << edges_) - 1, 0, 0.0L);
    }

    std::optional<Optimum> best;

private:
    /// More than any of the tests' small problems needs.
    static constexpr int most_classes = 60;

    /// Nothing if the edges cannot share a class.
    [[nodiscard]] std::vector<int> as_class(int set) const {
        std::vector<int> members;
        for (int e = 0; e < edges_; ++e) {
            if ((set >> e & 1) == 0) continue;
            if (!has_room(problem_, e, members)) return {};
            members.push_back(e);
            for (const int f : members) {
                if (distances_[e * edges_ + f] > 0 || distances_[f * edges_ + e] > 0) return {};
            }
        }
        return members;
    }

    [[nodiscard]] int first_number(const std::vector<int>& members, int number) const {
        for (const int f : members) {
            for (int e = 0; e < edges_; ++e) {
                if (color_[e] != none)
                    number = std::max(number, color_[e] + distances_[e * edges_ + f]);
                if (color_[e] == none && distances_[f * edges_ + e] == forbidden) return limit_;
            }
        }
        const auto takes = [&](int e) { return may_take(problem_, e, number); };
        while (number < limit_ && !std::all_of(members.begin(), members.end(), takes)) ++number;
        return number;
    }

    /// `cost` leaves out the empty classes.
    void extend(int left, int next, long double cost) {
        if (best && cost >= best->cost) return;
        if (left == 0 && (!best || cost_of(problem_, color_) < best->cost)) {
            best = Optimum{cost_of(problem_, color_), paid_weights(problem_, color_)};
            std::sort(best->class_weights.rbegin(), best->class_weights.rend());
        }
        for (int set = left; set > 0; set = (set - 1) & left) {
            const std::vector<int>& members = classes_[set];
            const int number = members.empty() ? limit_ : first_number(members, next);
            if (number >= limit_) continue;
            double weight = 0.0;
            for (const int e : members) {
                color_[e] = number;
                weight = std::max(weight, problem_.weights[e]);
            }
            extend(left - set, number + 1, cost + weight + problem_.rules.setup);
            for (const int e : members) color_[e] = none;
        }
    }

    const Problem& problem_;
    int edges_;
    int limit_;
    std::vector<int> color_;
    std::vector<int> distances_;
    std::vector<std::vector<int>> classes_;
};

bool has_order(const Rules& rules) {
    return !rules.before.empty() || !rules.sequence.empty() || !rules.rest.empty() ||
           rules.spacing > 0 || !rules.available.empty() || rules.keep_empty.value_or(false);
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
    for (const auto& [from, to] : problem.rules.network) {
        const Port start{static_cast<Vertex>(from), false};
        const Port end{static_cast<Vertex>(to), problem.rules.duplex};
        const auto is_at_link = [&](int g) {
            return touches(problem, g, start) || touches(problem, g, end);
        };
        if (is_at_link(e) && is_at_link(f)) return true;
    }
    const auto is_in = [&](int member, int g) {
        return has(problem.rules.members[problem.edges[g].u], member) ||
               has(problem.rules.members[problem.edges[g].v], member);
    };
    for (const std::vector<int>& team : problem.rules.members) {
        for (const int member : team) {
            if (is_in(member, e) && is_in(member, f)) return true;
        }
    }
    return std::any_of(problem.rules.conflicts.begin(), problem.rules.conflicts.end(),
                       [&](const auto& group) { return has(group, e) && has(group, f); });
}

std::optional<Optimum> brute_force(const Problem& problem, int max_colors) {
    if (has_order(problem.rules)) return Sequences(problem, max_colors).best;
    return Enumeration(problem, max_colors).best;
}

Optimum brute_force(const Problem& problem) {
    return brute_force(problem, unlimited).value();
}

bool is_valid(const Problem& problem, const std::vector<int>& color, bool may_lack) {
    if (color.size() != problem.edges.size()) return false;
    const bool ordered = has_order(problem.rules);
    std::map<int, std::vector<int>> classes;
    for (int e = 0; e < count(color); ++e) {
        if (color[e] < 0 && may_lack) continue;
        if (color[e] < 0 || !may_join(problem, e, color[e], classes[color[e]])) return false;
        classes[color[e]].push_back(e);
        for (int f = 0; ordered && f < count(color); ++f) {
            if (color[e] <= color[f] && color[f] - color[e] < least_distance(problem, e, f))
                return false;
        }
    }
    return true;
}

bool has_predecessors(const Problem& problem, const std::vector<int>& color) {
    const Rules& rules = problem.rules;
    for (const Precedence& pair : rules.before) {
        if (color[pair.first] < 0 && color[pair.second] >= 0) return false;
    }
    for (int e = 0; e < count(rules.sequence); ++e) {
        for (int f = 0; f < count(color) && color[e] < 0; ++f) {
            const auto [u, v] = problem.edges[e];
            const auto [x, y] = problem.edges[f];
            const bool meet = u == x || u == y || v == x || v == y;
            if (meet && color[f] >= 0 && rules.sequence[e] < rules.sequence[f]) return false;
        }
    }
    return true;
}

long double most_value(const Problem& problem, int max_colors) {
    std::vector<int> color(problem.edges.size(), -1);
    long double best = 0.0L;
    const std::function<void(int, long double)> extend = [&](int e, long double value) {
        if (e == count(color)) {
            if (value > best && has_predecessors(problem, color)) best = value;
            return;
        }
        for (color[e] = max_colors - 1; color[e] >= 0; --color[e]) {
            if (is_valid(problem, color, true)) extend(e + 1, value + problem.weights[e]);
        }
        extend(e + 1, value);
    };
    extend(0, 0.0L);
    return best;
}

long double cost_of(const Problem& problem, const std::vector<int>& color) {
    long double cost = 0.0L;
    for (const double weight : paid_weights(problem, color))
        cost = cost + weight + problem.rules.setup;
    return cost;
}

int color_count(const std::vector<int>& color) {
    return count(std::set<int>(color.begin(), color.end()));
}

}  // namespace mec::test
