#include "support/oracle.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace mec::test {
namespace {

bool conflict(const Problem& problem, int e, int f) {
    const Edge a = problem.edges[e];
    const Edge b = problem.edges[f];
    if (a.u == b.u || a.v == b.v) return true;
    return !problem.rules.duplex && (a.u == b.v || a.v == b.u);
}

class Enumeration {
public:
    Enumeration(const Problem& problem, int max_colors)
        : problem_(problem), max_colors_(max_colors), order_(problem.edges.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        std::sort(order_.begin(), order_.end(),
                  [&](int a, int b) { return problem.weights[a] > problem.weights[b]; });
        extend(0, 0.0L);
    }

    std::optional<Optimum> best;

private:
    void extend(int placed, long double cost) {
        if (best && cost >= best->cost) return;
        if (placed == count(order_)) {
            best = Optimum{cost, {}};
            for (const auto& edges : classes_) {
                best->class_weights.push_back(problem_.weights[edges.front()]);
            }
            return;
        }
        const int e = order_[placed];
        for (int c = 0; c < count(classes_); ++c) {
            const auto clashes = [&](int f) { return conflict(problem_, e, f); };
            if (std::any_of(classes_[c].begin(), classes_[c].end(), clashes)) continue;
            classes_[c].push_back(e);
            extend(placed + 1, cost);
            classes_[c].pop_back();
        }
        if (count(classes_) == max_colors_) return;
        classes_.push_back({e});
        extend(placed + 1, cost + problem_.weights[e] + problem_.rules.setup);
        classes_.pop_back();
    }

    const Problem& problem_;
    int max_colors_;
    std::vector<int> order_;
    std::vector<std::vector<int>> classes_;
};

}  // namespace

std::optional<Optimum> brute_force(const Problem& problem, int max_colors) {
    return Enumeration(problem, max_colors).best;
}

Optimum brute_force(const Problem& problem) {
    return brute_force(problem, count(problem.edges)).value();
}

bool is_valid(const Problem& problem, const std::vector<int>& color) {
    if (color.size() != problem.edges.size()) return false;
    for (int e = 0; e < count(color); ++e) {
        if (color[e] < 0) return false;
        for (int f = 0; f < e; ++f) {
            if (color[e] == color[f] && conflict(problem, e, f)) return false;
        }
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
