#include "refine/measuring.h"

namespace mec {

Measuring::Measuring(const Refining& problem, const Plan& plan, Measure guide,
                     Terminator& terminator)
    : WorkingSchedule(problem.instance, problem.classes(), terminator),
      problem_(problem),
      guide_(guide),
      terminator_(terminator),
      plan_(plan),
      weights_(instance(), problem.levels, slots(), problem.keep_empty, terminator) {
    // Class by class, each agenda grows only near its end.
    std::vector<std::vector<EdgeId>> classes(slots());
    for (EdgeId e = 0; e < count(plan.coloring); ++e) classes[plan.coloring[e]].push_back(e);
    for (Color c = 0; c < slots(); ++c) {
        set_length(c);
        for (const EdgeId e : classes[c]) {
            !terminator.spend(20) && is_free(e, c) ? place(e, c) : wait(e);
        }
    }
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
    terminator_.spend(2 + 2 * coloring().hop_work());
    if (has_completion_) tally_completion(e, c, sign);
    if (has_completion_ && count(problem_.options.minimize) == 1) return;
    const auto link = [&](const Entry& first, const Entry& second, int times) {
        const int idle = problem_.idle_between(first.slot, second.slot);
        values_[Measure::gaps] += times * std::min(idle, 1);
        values_[Measure::idle] += times * idle;
        values_[Measure::breaks] += first.at_home == second.at_home ? times : 0;
        const int length = std::min(idle, Tuning::Refining::longest_strain);
        strain_ +=
            times * (guide_ == Measure::idle ? idle : std::min<double>(idle, 0.3 + 0.7 * length));
    };
    problem_.visit_ends(e, [&](Vertex v) {
        const Entry entry{c, instance().origin(e), e, v == problem_.host(plan_, e)};
        std::vector<Entry>& agenda = agendas_[v];
        auto at = std::lower_bound(agenda.begin(), agenda.end(), entry);
        if (sign < 0) at = agenda.erase(at);
        if (at != agenda.begin()) link(at[-1], entry, sign);
        if (at != agenda.end()) link(entry, *at, sign);
        if (at != agenda.begin() && at != agenda.end()) link(at[-1], *at, -sign);
        terminator_.spend(8 + (agenda.end() - at) / 8);
        if (sign > 0) agenda.insert(at, entry);
    });
}

void Measuring::set_length(Color c) {
    const EdgeId lightest = instance().edge_count() - 1;
    const EdgeId leader = std::min(lightest, problem_.levels.first_edge(weights_.level(c)));
    const bool takes_time = problem_.keep_empty || !weights_.edges(c).empty();
    const double length = takes_time ? instance().price(leader) : 0.0;
    const double rise = length - std::exchange(lengths_[c], length);
    if (rise == 0.0) return;
    length_sums_.add(c, rise);
    values_[Measure::completion] += rise * priority_sums_.below(slots() - 1 - c);
}

void Measuring::tally_completion(EdgeId e, Color c, int sign) {
    const std::vector<Game>& games = problem_.games;
    set_length(c);
    // The piece that ends last without `e`.
    EdgeId last = none;
    for (EdgeId piece = games[e].next_piece; piece != e; piece = games[piece].next_piece) {
        if (slot_of(piece) > (last == none ? none : slot_of(last))) last = piece;
        terminator_.spend(2);
    }
    if (last != none && slot_of(last) > c) return;
    const auto count_end = [&](EdgeId piece, Color slot, double priority) {
        priority_sums_.add(slots() - 1 - slot, priority);
        values_[Measure::completion] +=
            priority * (length_sums_.below(slot) + instance().setup() + games[piece].length);
        terminator_.spend(4);
    };
    count_end(e, c, sign * games[e].priority);
    if (last != none) count_end(last, slot_of(last), -sign * games[e].priority);
}

double Measuring::energy() const {
    double energy = strain_rate * strain_;
    for (const Measure m : problem_.options.minimize) energy += rates[m] * values_[m];
    return energy;
}

}  // namespace mec
