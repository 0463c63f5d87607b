// From the caller's coloring and options to the problem of refining it.
#include <algorithm>

#include "model/class_weights.h"
#include "model/coloring.h"
#include "refine/steps.h"

namespace mec {
namespace {

/// Sets the limits that the slack gives, and returns the number of classes to search in.
int limit_classes(Refining& problem, const Coloring& coloring, const RefineOptions& options) {
    const Levels& levels = problem.levels;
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
    if (problem.has_nights) wanted = std::max(wanted, std::min(2 * end, end + count(coloring)));
    const ClassLists& lists = problem.instance.lists();
    for (EdgeId e = 0; e < count(coloring); ++e) {
        if (lists.has_list(e)) wanted = std::max(wanted, lists.of(e).end()[-1] + 1);
    }
    return std::max(end, std::min(wanted, problem.class_limit));
}

}  // namespace

Refining pose_refining(const EdgeView& graph, const WeightView& weights, const Instance& instance,
                       const Levels& levels, const Coloring& coloring,
                       const RefineOptions& options) {
    Refining problem{instance, levels, options.minimize};
    problem.keep_empty = keeps_empty(options.rules);
    problem.has_nights = !options.days.empty();
    problem.counts.assign(graph.vertex_count(), !options.vertices);
    for (const int v : options.vertices.value_or(std::vector<int>())) problem.counts[v] = true;
    const int classes = limit_classes(problem, coloring, options);
    for (int day = 0; problem.classes() < classes; ++day) {
        const int left = classes - problem.classes();
        const int length =
            problem.has_nights ? options.days[std::min(day, count(options.days) - 1)] : left;
        problem.days.insert(problem.days.end(), std::min(length, left), day);
    }
    problem.games.resize(coloring.size());
    for (EdgeId e = 0; e < count(coloring); ++e) {
        const int id = instance.origin(e);
        Game& game = problem.games[e];
        game = {id, graph.ends(id), weights[id]};
        if (!options.priority.empty()) game.priority = options.priority[id];
        const int earliest = options.earliest.empty() ? 0 : options.earliest[id];
        game.earliest = std::max(options.done, std::min(earliest, coloring[e]));
        const bool has_run = coloring[e] < options.done;
        game.is_fixed =
            has_run || (instance.lists().has_list(e) && count(instance.lists().of(e)) == 1);
        game.may_turn = options.choose_hosts && !has_run && game.ends.u != game.ends.v;
        game.next_piece = e;
    }
    return problem;
}

}  // namespace mec
