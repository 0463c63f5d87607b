// Each vertex's edges in the order of their classes. Gaps, idle classes and breaks are all sums
// over neighbors in that order, so an edge that comes or goes changes three terms.
#ifndef MEC_REFINE_AGENDAS_H
#define MEC_REFINE_AGENDAS_H

#include <algorithm>
#include <vector>

#include "base/tuning.h"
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

    /// `guide` is the measure whose `strain` is kept.
    Agendas(const Refining& problem, Measure guide)
        : days_(problem.days), guide_(guide), of_(problem.counts.size()), strains_(of_.size()) {}

    const std::vector<Entry>& operator[](Vertex v) const { return of_[v]; }

    /// What the search lowers in place of gaps or idle classes. A long gap counts more than a short
    /// one, or nothing would draw a vertex's edges together.
    [[nodiscard]] double strain() const { return strain_; }
    [[nodiscard]] bool is_strained(Vertex v) const { return strains_[v] > 1e-6; }

    /// Inserts the entry for a `sign` of 1, and erases it for -1. Returns the work done.
    Work change(Vertex v, Entry entry, int sign, Values& values) {
        std::vector<Entry>& agenda = of_[v];
        const auto link = [&](const Entry& first, const Entry& second, int times) {
            const int idle = idle_between(first.slot, second.slot);
            values[Measure::gaps] += times * std::min(idle, 1);
            values[Measure::idle] += times * idle;
            values[Measure::breaks] += first.at_home == second.at_home ? times : 0;
            strains_[v] += times * strain_of(idle);
            strain_ += times * strain_of(idle);
        };
        auto at = std::lower_bound(agenda.begin(), agenda.end(), entry);
        if (sign < 0) at = agenda.erase(at);
        if (at != agenda.begin()) link(at[-1], entry, sign);
        if (at != agenda.end()) link(entry, *at, sign);
        if (at != agenda.begin() && at != agenda.end()) link(at[-1], *at, -sign);
        const Work work = 8 + (agenda.end() - at) / 8;
        if (sign > 0) agenda.insert(at, entry);
        return work;
    }

    /// What `v` would add to the strain if its only edge in `from` went to `to`.
    [[nodiscard]] double rise(Vertex v, Color from, Color to) const {
        const std::vector<Entry>& agenda = of_[v];
        const auto link = [&](Color first, Color second) {
            return first == none || second == none ? 0.0 : strain_of(idle_between(first, second));
        };
        const auto strain_in = [&](Color slot) {
            int next = 0;
            for (const Entry& entry : agenda) next += entry.slot < slot ? 1 : 0;
            int last = next - 1;
            if (last >= 0 && agenda[last].slot == from) --last;
            if (next < count(agenda) && agenda[next].slot == from) ++next;
            const Color before = last >= 0 ? agenda[last].slot : none;
            const Color after = next < count(agenda) ? agenda[next].slot : none;
            return link(before, slot) + link(slot, after) - link(before, after);
        };
        return strain_in(to) - strain_in(from);
    }

private:
    [[nodiscard]] int idle_between(Color first, Color second) const {
        return days_[first] == days_[second] ? std::max(0, second - first - 1) : 0;
    }

    [[nodiscard]] double strain_of(int idle) const {
        if (guide_ == Measure::idle || idle == 0) return idle;
        return 1.0 + Tuning::Refining::strain_of_length *
                         std::min(idle - 1, Tuning::Refining::longest_strain);
    }

    const std::vector<int>& days_;
    Measure guide_;
    std::vector<std::vector<Entry>> of_;
    std::vector<double> strains_;
    double strain_ = 0.0;
};

}  // namespace mec

#endif
