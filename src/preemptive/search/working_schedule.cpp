#include "preemptive/search/working_schedule.h"

#include "base/assert.h"

namespace mec::preemptive {

WorkingSchedule::WorkingSchedule(const Demands& demands, const Schedule& schedule)
    : demands_(&demands),
      stride_(count(schedule) + 8),
      at_(cell(demands.vertex_count, 0), none),
      places_(at_.size()),
      surplus_(demands.edge_count()),
      short_(1, demands.edge_count()) {
    for (EdgeId e = 0; e < demands.edge_count(); ++e) credit(e, -demands.need[e]);
    for (const Round& round : schedule) {
        const int r = add_round(round.on_switch);
        set_length(r, round.length);
        for (const EdgeId e : round.edges) place(e, r);
    }
}

void WorkingSchedule::credit(EdgeId e, Time time) {
    const bool was_short = surplus_[e] < 0;
    surplus_[e] += time;
    if (was_short && surplus_[e] >= 0) short_.erase(0, e);
    if (!was_short && surplus_[e] < 0) short_.insert(0, e);
}

void WorkingSchedule::place(EdgeId e, int r) {
    const auto [u, v] = ends(e);
    MEC_ASSERT(at(u, r) == none && at(v, r) == none);
    at_[cell(u, r)] = at_[cell(v, r)] = e;
    places_[cell(u, r)] = count(rounds_[r].edges);
    rounds_[r].edges.push_back(e);
    credit(e, length(r));
}

void WorkingSchedule::lift(EdgeId e, int r) {
    const auto [u, v] = ends(e);
    MEC_ASSERT(runs_in(e, r));
    at_[cell(u, r)] = at_[cell(v, r)] = none;
    std::vector<EdgeId>& edges = rounds_[r].edges;
    const int place = places_[cell(u, r)];
    edges[place] = edges.back();
    places_[cell(ends(edges.back()).u, r)] = place;
    edges.pop_back();
    credit(e, -length(r));
}

void WorkingSchedule::set_length(int r, Time length) {
    MEC_ASSERT(length >= 0);
    for (const EdgeId e : rounds_[r].edges) credit(e, length - lengths_[r]);
    rounds_[r].length = lengths_[r] = length;
}

int WorkingSchedule::add_round(int on_switch) {
    MEC_ASSERT(has_room());
    rounds_.push_back({0, {}, on_switch});
    lengths_.push_back(0);
    return round_count() - 1;
}

void WorkingSchedule::remove_round(int r) {
    const auto clear = [this](int round) {
        while (!rounds_[round].edges.empty()) lift(rounds_[round].edges.back(), round);
    };
    clear(r);
    if (const int last = round_count() - 1; r != last) {
        rounds_[r].on_switch = rounds_[last].on_switch;
        set_length(r, length(last));
        for (const EdgeId e : rounds_[last].edges) place(e, r);
        clear(last);
    }
    rounds_.pop_back();
    lengths_.pop_back();
}

}  // namespace mec::preemptive
