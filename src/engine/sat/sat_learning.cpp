// What `SatSolver` learns from a conflict, and what it forgets.
#include <algorithm>
#include <utility>

#include "base/tuning.h"
#include "engine/sat/sat_solver.h"

namespace mec {
namespace {

constexpr signed char implied = 1;
constexpr signed char not_implied = 2;

}  // namespace

Span<Literal> SatSolver::literals_of(Reason reason) const {
    const Literal* first = (reason.in_clause ? clauses_ : reasons_).data() + reason.first;
    return {first, first + reason.size};
}

int SatSolver::glue_of(Span<Literal> literals) {
    level_stamps_.resize(std::max(count(level_stamps_), level() + 1));
    ++stamp_;
    int glue = 0;
    for (const Literal literal : literals) {
        glue += std::exchange(level_stamps_[levels_[literal / 2]], stamp_) != stamp_ ? 1 : 0;
    }
    return glue;
}

/// Leaves in `learnt_` a clause with one literal of the present level, its first.
void SatSolver::resolve_to_first_uip() {
    learnt_.assign(1, none);
    Span<Literal> literals(conflict_.data(), conflict_.data() + conflict_.size());
    for (int open = 0, place = count(trail_);;) {
        work_ += 4 + 2 * Work{count(literals)};
        for (const Literal literal : literals) {
            const int variable = literal / 2;
            if (levels_[variable] == 0 || std::exchange(marks_[variable], implied) != 0) continue;
            marked_.push_back(variable);
            heap_.bump(variable);
            levels_[variable] == level() ? void(++open) : learnt_.push_back(literal);
        }
        while (marks_[trail_[--place] / 2] == 0) ++work_;
        if (--open == 0) {
            learnt_.front() = negated(trail_[place]);
            return;
        }
        const Reason reason = why_[trail_[place] / 2];
        literals = literals_of(reason);
        if (!reason.in_clause) continue;
        int& glue = clauses_[reason.first - header];
        if (glue > Tuning::ClauseLearning::lasting_glue) glue = std::min(glue, glue_of(literals));
    }
}

/// Whether the clause's other literals imply it.
bool SatSolver::is_redundant(Literal literal, int depth) {
    const Span<Literal> reason = literals_of(why_[literal / 2]);
    if (count(reason) == 0 || depth > Tuning::ClauseLearning::deepest_proof) return false;
    return std::all_of(reason.begin(), reason.end(), [&](Literal other) {
        const int variable = other / 2;
        work_ += 2;
        if (levels_[variable] == 0) return true;
        if (marks_[variable] == 0) {
            const bool has_its_level = level_stamps_[levels_[variable]] == stamp_;
            marks_[variable] =
                has_its_level && is_redundant(other, depth + 1) ? implied : not_implied;
            marked_.push_back(variable);
        }
        return marks_[variable] == implied;
    });
}

void SatSolver::learn() {
    // The hook may find a conflict that no literal of the last level has a part in.
    int highest = 0;
    for (const Literal literal : conflict_) highest = std::max(highest, levels_[literal / 2]);
    back_to(highest);
    refuted_ = highest == 0;
    if (refuted_) return;

    resolve_to_first_uip();
    const int glue = glue_of({learnt_.data(), learnt_.data() + learnt_.size()});
    const auto follows = [&](Literal literal) { return is_redundant(literal, 0); };
    learnt_.erase(std::remove_if(learnt_.begin() + 1, learnt_.end(), follows), learnt_.end());
    for (const int variable : marked_) marks_[variable] = 0;
    marked_.clear();
    heap_.decay(Tuning::ClauseLearning::activity_kept);

    if (count(learnt_) == 1) return add_clause(learnt_);
    const auto is_earlier = [&](Literal a, Literal b) { return levels_[a / 2] < levels_[b / 2]; };
    std::iter_swap(learnt_.begin() + 1,
                   std::max_element(learnt_.begin() + 1, learnt_.end(), is_earlier));
    back_to(levels_[learnt_[1] / 2]);
    assign(learnt_.front(), {store(learnt_, glue) + 1, count(learnt_) - 1, true});
}

/// Those that are satisfied, and about half of the learnt ones: the older with the most glue. There
/// must be no decision, so that no reason is read again.
void SatSolver::forget_clauses() {
    const std::vector<int> old = std::exchange(clauses_, {});
    std::vector<std::pair<int, int>> ranks;
    for (int at = header; at < count(old); at += header + old[at - header]) {
        if (old[at - 1] > Tuning::ClauseLearning::lasting_glue)
            ranks.emplace_back(old[at - 1], -at);
    }
    ranks.emplace_back(count(values_), 0);
    const auto middle = ranks.begin() + count(ranks) / 2;
    std::nth_element(ranks.begin(), middle, ranks.end());

    for (std::vector<Watch>& watches : watches_) watches.clear();
    learnt_count_ = 0;
    for (int at = header; at < count(old); at += header + old[at - header]) {
        if (std::pair(old[at - 1], -at) >= *middle) continue;
        learnt_.assign(old.begin() + at, old.begin() + at + old[at - header]);
        if (std::none_of(learnt_.begin(), learnt_.end(), [&](Literal l) { return is_true(l); })) {
            store(learnt_, old[at - 1]);
        }
    }
    most_learnt_ =
        std::max(most_learnt_, learnt_count_) + Tuning::ClauseLearning::more_learnt_each_time;
    work_ += 2 * Work{count(old)} + count(watches_);
}

}  // namespace mec
