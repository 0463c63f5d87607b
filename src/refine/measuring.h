// The measures as an objective of the engine. A schedule is worth a weighted sum of them, plus a
// fine for any cost above the ceiling.
#ifndef MEC_REFINE_MEASURING_H
#define MEC_REFINE_MEASURING_H

#include <algorithm>
#include <vector>

#include "engine/schedule.h"
#include "model/class_weights.h"
#include "refine/agendas.h"
#include "refine/waiting_times.h"

namespace mec {

class Measuring : public WorkingSchedule<Measuring> {
public:
    /// Places each edge of `plan` that keeps the rules there. The others wait, as do all that are
    /// left when the terminator stops it. A fixed edge must have its own class.
    Measuring(const Refining& problem, const Plan& plan, Measure guide, Terminator& terminator);

    // For the engine.
    static constexpr bool ranks_slots = true;
    static constexpr int noise = 50;
    static constexpr double leeway = 2.0;
    void entered(EdgeId e, Color c);
    void left(EdgeId e, Color c);
    [[nodiscard]] bool fits(EdgeId e, Color c) const {
        const Game& game = problem_.games[e];
        return game.is_fixed ? c == plan_.coloring[e] : c >= game.earliest && c < slots();
    }
    /// The classes near the one that it had last.
    [[nodiscard]] SlotRange range(EdgeId e) const {
        return {std::max(0, plan_.coloring[e] - 32), std::min(slots(), plan_.coloring[e] + 32)};
    }
    [[nodiscard]] int first_stake(EdgeId /*e*/) const { return 4 * noise; }
    [[nodiscard]] Penalty exit_penalty(EdgeId e) const {
        return problem_.games[e].is_fixed ? forbidden : 0;
    }
    [[nodiscard]] double energy() const;
    [[nodiscard]] static bool is_acceptable() { return true; }

    /// Turns `e` and its mate round. Both must have a class.
    void turn(EdgeId e);
    /// Brings up to date a copy of `plan()` that was right at the last call, or at construction.
    void update(Plan& copy);

    [[nodiscard]] const Refining& problem() const { return problem_; }
    [[nodiscard]] const Plan& plan() const { return plan_; }
    [[nodiscard]] const Values& values() const { return values_; }
    [[nodiscard]] const ClassWeights& weights() const { return weights_; }
    [[nodiscard]] const Agendas& agendas() const { return agendas_; }

    /// The energy of one unit of each measure and of the strain, and of a cost that is one heaviest
    /// edge too high.
    Values rates;
    double strain_rate = 0.0;
    double fine = 1.0;

private:
    void tally(EdgeId e, Color c, int sign);
    void tally_completion(EdgeId e, Color c, int sign);

    const Refining& problem_;
    Terminator& terminator_;
    bool has_agendas_;
    bool has_completion_;
    /// An edge without a class has its last one here.
    Plan plan_;
    ClassWeights weights_;
    Agendas agendas_;
    WaitingTimes waiting_times_;
    Values values_;
    /// Since the last `update`.
    std::vector<EdgeId> changed_;
    std::vector<bool> has_changed_;
};

/// The edges by ascending class, and within a class by the caller's id.
std::vector<EdgeId> in_running_order(const Refining& problem, const Coloring& coloring);

}  // namespace mec

#endif
