#include "verify/checker/measure_checker.h"

#include <algorithm>
#include <array>

#include "base/sum.h"

namespace mec {

std::vector<double> count_measures(const EdgeView& graph, const WeightView& weights,
                                   const std::vector<int>& color, const std::vector<bool>& turned,
                                   const Verdict& verdict, const RefineOptions& options) {
    std::vector<std::vector<int>> classes;
    for (int e = 0; e < count(color); ++e) {
        classes.resize(std::max(count(classes), color[e] + 1));
        classes[color[e]].push_back(e);
    }
    std::vector<bool> counts(graph.vertex_count(), !options.vertices);
    for (const int v : options.vertices.value_or(std::vector<int>())) counts[v] = true;
    std::vector<int> last_class(counts.size(), none);
    std::vector<bool> was_host(counts.size());

    double gaps = 0.0;
    double idle = 0.0;
    double breaks = 0.0;
    Sum completion;
    Sum now;
    auto weight = verdict.class_weights.begin();
    for (int c = 0, day = 0, dawn = 0; c < count(classes); ++c) {
        if (!options.days.empty() && c - dawn == options.days[day]) {
            dawn = c;
            day = std::min(day + 1, count(options.days) - 1);
        }
        if (classes[c].empty() && !keeps_empty(options.rules)) continue;
        now.add(options.rules.setup);
        const auto attend = [&](Vertex v, bool is_host) {
            const int last = last_class[v];
            if (counts[v] && last != none && was_host[v] == is_host) ++breaks;
            if (counts[v] && last >= dawn && last < c - 1) {
                ++gaps;
                idle += c - last - 1;
            }
            last_class[v] = c;
            was_host[v] = is_host;
        };
        for (const int e : classes[c]) {
            const auto [from, to] = graph.ends(e);
            attend(from, !turned[e]);
            if (to != from) attend(to, turned[e]);
            const double priority = options.priority.empty() ? 1.0 : options.priority[e];
            completion.add(priority * (now.value() + weights[e]));
        }
        now.add(std::max(verdict.empty_weight, classes[c].empty() ? 0.0 : *weight++));
    }
    const std::array all{gaps, idle, breaks, completion.value()};
    std::vector<double> values;
    for (const Measure measure : options.minimize) values.push_back(all[static_cast<int>(measure)]);
    return values;
}

}  // namespace mec
