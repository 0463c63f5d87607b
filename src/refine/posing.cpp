// From the caller's coloring and options to the problem of refining it.
#include <tuple>

#include "model/class_weights.h"
#include "model/coloring.h"
#include "refine/refining.h"

namespace mec {
namespace {

/// Sets the limits that the slack gives, and returns the number of classes to search in.
int limit_classes(Refining& problem) {
    const RefineOptions& options = problem.options;
    const Levels& levels = problem.levels;
    const Coloring& coloring = problem.start.coloring;
    const int end = *std::max_element(coloring.begin(), coloring.end()) + 1;
    std::vector<EdgeId> leaders = class_leaders(coloring);
    if (problem.keep_empty) leaders.resize(end, count(coloring) - 1);
    problem.ceiling = ceiling_over(levels.total(leaders), options.slack);

    const int limit = options.max_colors.value_or(Distance::never);
    const Ticks least = levels.price(levels.closed() - 1);
    const Ticks affordable = least > 0 ? 1 + (problem.ceiling - levels.price(0)) / least : limit;
    problem.most_classes = static_cast<int>(std::min<Ticks>(limit, affordable));
    problem.class_limit = problem.keep_empty ? problem.most_classes : limit;

    // Lists and nights may want empty classes. Of very many, a few times those in use will do.
    int wanted = std::min(problem.most_classes, options.max_colors ? 4 * end + 64 : 2 * end);
    if (!options.days.empty()) wanted = std::max(wanted, end + std::min(end, count(coloring)));
    return std::max(
        end, std::min(std::max(wanted, problem.instance.lists().named()), problem.class_limit));
}

/// Gives the edges between each two vertices their mates.
void pair_up(std::vector<Game>& games, Plan& plan) {
    std::vector<std::tuple<std::pair<Vertex, Vertex>, bool, EdgeId>> keys(games.size());
    for (EdgeId e = 0; e < count(games); ++e) {
        keys[e] = {std::minmax(games[e].ends.u, games[e].ends.v), games[e].may_turn, e};
    }
    std::sort(keys.begin(), keys.end());
    const auto pair = [&](EdgeId e, EdgeId mate) {
        games[e].mate = mate;
        games[mate].mate = e;
        games[e].may_turn = games[mate].may_turn = games[e].may_turn && games[mate].may_turn;
    };
    // Between the two vertices in hand. All have one host, and those that cannot turn come first.
    std::vector<EdgeId> single;
    for (int at = 0; at < count(keys); ++at) {
        const auto& [ends, may_turn, e] = keys[at];
        if (single.empty() || games[single.back()].ends.u == games[e].ends.u) {
            single.push_back(e);
        } else {
            pair(e, single.back());
            single.pop_back();
        }
        if (at + 1 < count(keys) && std::get<0>(keys[at + 1]) == ends) continue;
        for (int i = 0, j = count(single) - 1; i < j && games[single[j]].may_turn; ++i, --j) {
            plan.turned[single[j]] = true;
            pair(single[i], single[j]);
        }
        single.clear();
    }
}

}  // namespace

Refining::Refining(const EdgeView& graph, const WeightView& weights, const Instance& given,
                   const Coloring& coloring, const RefineOptions& wanted, Terminator& terminator)
    : instance(given),
      options(wanted),
      levels(instance, terminator),
      start{coloring, std::vector<bool>(coloring.size())},
      games(coloring.size()),
      counts(graph.vertex_count(), !options.vertices),
      keep_empty(keeps_empty(options.rules)) {
    for (const int v : options.vertices.value_or(std::vector<int>())) counts[v] = true;
    const int most = limit_classes(*this);
    const std::vector<int> lengths = options.days.empty() ? std::vector{most} : options.days;
    for (int day = 0; classes() < most; ++day) {
        const int length = lengths[std::min(day, count(lengths) - 1)];
        days.insert(days.end(), std::min(length, most - classes()), day);
    }
    for (EdgeId e = 0; e < count(games); ++e) {
        const int id = instance.origin(e);
        const Edge ends = graph.ends(id);
        const int earliest = options.earliest.empty() ? 0 : options.earliest[id];
        const bool has_run = coloring[e] < options.done;
        games[e] = {ends,
                    weights[id],
                    options.priority.empty() ? 1.0 : options.priority[id],
                    std::max(options.done, std::min(earliest, coloring[e])),
                    has_run || (instance.lists().has_list(e) && count(instance.lists().of(e)) == 1),
                    options.choose_hosts && !has_run && ends.u != ends.v,
                    e};
    }
    if (wants(options, Measure::breaks)) pair_up(games, start);
}

}  // namespace mec
