// Each vertex's edges in the order of their classes. Gaps, idle classes and breaks are all sums
// over neighbors in that order, so an edge that comes or goes changes three terms.
#ifndef MEC_REFINE_AGENDAS_H
#define MEC_REFINE_AGENDAS_H

#include <algorithm>
#include <vector>

#include "refine/refining.h"

namespace mec {

class Agendas {
public:
    struct Entry {
        Color slot;
        int id;
        bool at_home;

        bool operator<(const Entry& other) const {
            return slot < other.slot || (slot == other.slot && id < other.id);
        }
    };

    explicit Agendas(const Refining& problem) : days_(problem.days), of_(problem.counts.size()) {}

    const std::vector<Entry>& operator[](Vertex v) const { return of_[v]; }

    /// Inserts the entry for a `sign` of 1, and erases it for -1. Returns the work done.
    Work change(Vertex v, Entry entry, int sign, Values& values) {
        std::vector<Entry>& agenda = of_[v];
        auto at = std::lower_bound(agenda.begin(), agenda.end(), entry);
        if (sign < 0) at = agenda.erase(at);
        if (at != agenda.begin()) add_link(at[-1], entry, sign, values);
        if (at != agenda.end()) add_link(entry, *at, sign, values);
        if (at != agenda.begin() && at != agenda.end()) add_link(at[-1], *at, -sign, values);
        const Work work = 8 + (agenda.end() - at) / 8;
        if (sign > 0) agenda.insert(at, entry);
        return work;
    }

    /// What `v` would add to gaps or idle classes if its only edge in `from` went to `to`.
    [[nodiscard]] int rise(Vertex v, Color from, Color to, Measure measure) const {
        const std::vector<Entry>& agenda = of_[v];
        const auto link = [&](Color first, Color second) {
            const int idle = first == none || second == none ? 0 : idle_between(first, second);
            return measure == Measure::idle ? idle : std::min(idle, 1);
        };
        const auto cost_in = [&](Color slot) {
            int next = 0;
            for (const Entry& entry : agenda) next += entry.slot < slot ? 1 : 0;
            int last = next - 1;
            if (last >= 0 && agenda[last].slot == from) --last;
            if (next < count(agenda) && agenda[next].slot == from) ++next;
            const Color before = last >= 0 ? agenda[last].slot : none;
            const Color after = next < count(agenda) ? agenda[next].slot : none;
            return link(before, slot) + link(slot, after) - link(before, after);
        };
        return cost_in(to) - cost_in(from);
    }

private:
    [[nodiscard]] int idle_between(Color first, Color second) const {
        return days_[first] == days_[second] ? std::max(0, second - first - 1) : 0;
    }

    void add_link(const Entry& first, const Entry& second, int sign, Values& values) const {
        const int idle = idle_between(first.slot, second.slot);
        values[Measure::gaps] += sign * std::min(idle, 1);
        values[Measure::idle] += sign * idle;
        values[Measure::breaks] += first.at_home == second.at_home ? sign : 0;
    }

    const std::vector<int>& days_;
    std::vector<std::vector<Entry>> of_;
};

}  // namespace mec

#endif
