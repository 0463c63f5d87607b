#include "refine/measuring.h"

#include <numeric>

namespace mec {

std::vector<EdgeId> in_running_order(const Refining& problem, const Coloring& coloring) {
    std::vector<EdgeId> by_id(coloring.size());
    for (EdgeId e = 0; e < count(coloring); ++e) by_id[problem.games[e].id] = e;
    std::vector<int> starts(problem.classes() + 1);
    for (const Color c : coloring) ++starts[c + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<EdgeId> edges(coloring.size());
    for (const EdgeId e : by_id) edges[starts[coloring[e]]++] = e;
    return edges;
}

Measuring::Measuring(const Refining& problem, const Plan& plan, Measure guide,
                     Terminator& terminator)
    : WorkingSchedule(problem.instance, problem.classes(), terminator),
      problem_(problem),
      terminator_(terminator),
      has_agendas_(problem.minimize != std::vector{Measure::completion}),
      has_completion_(
          std::count(problem.minimize.begin(), problem.minimize.end(), Measure::completion) > 0),
      plan_(plan),
      weights_(instance(), problem.levels, slots(), problem.keep_empty, terminator),
      agendas_(problem, guide),
      waiting_times_(slots()),
      has_changed_(problem.games.size()) {
    for (Color c = 0; problem.keep_empty && c < slots(); ++c) {
        waiting_times_.set_length(c, instance().price(instance().edge_count() - 1));
    }
    // In this order each agenda only grows at its end.
    std::vector<EdgeId> refused;
    for (const EdgeId e : in_running_order(problem, plan.coloring)) {
        const Color c = plan.coloring[e];
        !terminator.spend(20) && is_free(e, c) ? place(e, c) : refused.push_back(e);
    }
    commit();
    for (const EdgeId e : refused) wait(e);
}

void Measuring::entered(EdgeId e, Color c) {
    plan_.coloring[e] = c;
    weights_.add(e, c);
    tally(e, c, 1);
}

void Measuring::left(EdgeId e, Color c) {
    weights_.remove(e, c);
    tally(e, c, -1);
}

void Measuring::turn(EdgeId e) {
    for (const EdgeId game : {e, problem_.games[e].mate}) {
        if (game == none) continue;
        tally(game, slot_of(game), -1);
        plan_.turned[game].flip();
        tally(game, slot_of(game), 1);
    }
}

void Measuring::tally(EdgeId e, Color c, int sign) {
    if (!has_changed_[e]) changed_.push_back(e);
    has_changed_[e] = true;
    terminator_.spend(2 + 2 * coloring().hop_work());
    if (has_completion_) tally_completion(e, c, sign);
    if (!has_agendas_) return;
    problem_.visit_ends(e, [&](Vertex v) {
        const Agendas::Entry entry{c, problem_.games[e].id, v == problem_.host(plan_, e)};
        terminator_.spend(agendas_.change(v, entry, sign, values_));
    });
}

void Measuring::tally_completion(EdgeId e, Color c, int sign) {
    const std::vector<Game>& games = problem_.games;
    double& sum = values_[Measure::completion];
    const EdgeId lightest = instance().edge_count() - 1;
    const EdgeId leader = std::min(lightest, problem_.levels.first_edge(weights_.level(c)));
    const bool takes_time = problem_.keep_empty || !weights_.edges(c).empty();
    sum += waiting_times_.set_length(c, takes_time ? instance().price(leader) : 0.0);

    // The piece that ends last without `e`.
    EdgeId last = none;
    for (EdgeId piece = games[e].next_piece; piece != e; piece = games[piece].next_piece) {
        if (slot_of(piece) > (last == none ? none : slot_of(last))) last = piece;
        terminator_.spend(2);
    }
    if (last != none && slot_of(last) > c) return;
    const auto count_end = [&](EdgeId piece, Color slot, double priority) {
        sum += waiting_times_.add_priority(slot, priority) +
               priority * (instance().setup() + games[piece].length);
        terminator_.spend(4);
    };
    count_end(e, c, sign * games[e].priority);
    if (last != none) count_end(last, slot_of(last), -sign * games[e].priority);
}

double Measuring::energy() const {
    double energy = strain_rate * agendas_.strain();
    for (const Measure measure : problem_.minimize) energy += rates[measure] * values_[measure];
    const Ticks excess = weights_.cost() - problem_.ceiling;
    if (excess <= 0) return energy;
    return energy +
           fine * static_cast<double>(excess) / static_cast<double>(problem_.levels.price(0));
}

void Measuring::update(Plan& copy) {
    for (const EdgeId e : changed_) {
        copy.coloring[e] = plan_.coloring[e];
        copy.turned[e] = plan_.turned[e];
        has_changed_[e] = false;
    }
    changed_.clear();
}

}  // namespace mec
