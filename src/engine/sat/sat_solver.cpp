#include "engine/sat/sat_solver.h"

#include <algorithm>
#include <utility>

#include "base/tuning.h"

namespace mec {

SatSolver::SatSolver(Terminator& terminator, Propagation propagation)
    : terminator_(terminator),
      propagation_(std::move(propagation)),
      most_learnt_(Tuning::ClauseLearning::first_most_learnt) {}

Literal SatSolver::add_variable() {
    const Literal literal = count(values_);
    values_.resize(literal + 2);
    watches_.resize(literal + 2);
    groups_of_.resize(literal + 2);
    levels_.push_back(0);
    why_.emplace_back();
    phases_.push_back(negated(literal));
    marks_.push_back(0);
    heap_.add();
    work_ += 20;
    return literal;
}

void SatSolver::add_clause(std::vector<Literal> literals) {
    back_to(0);
    work_ += 10 + count(literals);
    if (std::any_of(literals.begin(), literals.end(), [&](Literal l) { return is_true(l); }))
        return;
    const auto is_out = [&](Literal l) { return is_false(l); };
    literals.erase(std::remove_if(literals.begin(), literals.end(), is_out), literals.end());
    refuted_ = refuted_ || literals.empty();
    if (count(literals) == 1) assign(literals.front(), {});
    if (count(literals) > 1) store(literals, 0);
}

void SatSolver::add_at_most(int most, const std::vector<Literal>& literals) {
    if (count(literals) <= most) return;
    for (const Literal literal : literals) groups_of_[literal].push_back(count(groups_));
    groups_.push_back({most, literals});
    work_ += 10 * Work{count(literals)};
}

int SatSolver::store(const std::vector<Literal>& literals, int glue) {
    const int clause = count(clauses_) + header;
    clauses_.insert(clauses_.end(), {count(literals), glue});
    clauses_.insert(clauses_.end(), literals.begin(), literals.end());
    watches_[literals[0]].push_back({clause, literals[1]});
    watches_[literals[1]].push_back({clause, literals[0]});
    learnt_count_ += glue > 0 ? 1 : 0;
    return clause;
}

void SatSolver::assign(Literal literal, Reason reason) {
    values_[literal] = 1;
    values_[negated(literal)] = -1;
    levels_[literal / 2] = level();
    why_[literal / 2] = reason;
    trail_.push_back(literal);
}

void SatSolver::back_to(int target) {
    if (level() <= target) return;
    const auto [assigned, reasons] = level_starts_[target];
    work_ += 2 * Work{count(trail_) - assigned};
    for (; count(trail_) > assigned; trail_.pop_back()) {
        const Literal literal = trail_.back();
        values_[literal] = values_[negated(literal)] = 0;
        phases_[literal / 2] = literal;
        heap_.insert(literal / 2);
    }
    propagated_ = assigned;
    unchanged_ = std::min(unchanged_, assigned);
    reasons_.resize(reasons);
    level_starts_.resize(target);
}

bool SatSolver::imply(Literal literal, const std::vector<Literal>& reason) {
    work_ += 2 * Work{count(reason)};
    if (literal == none || is_false(literal)) {
        conflict_ = reason;
        if (literal != none) conflict_.push_back(literal);
        return false;
    }
    if (!is_true(literal)) assign(literal, {count(reasons_), count(reason)});
    reasons_.insert(reasons_.end(), reason.begin(), reason.end());
    return true;
}

bool SatSolver::fill(const AtMost& group, Literal cause) {
    Reason reason{count(reasons_), 1};
    reasons_.push_back(negated(cause));
    work_ += 1 + count(group.literals) / 2;
    for (const Literal literal : group.literals) {
        if (!is_true(literal) || literal == cause) continue;
        reasons_.push_back(negated(literal));
        if (++reason.size <= group.most) continue;
        conflict_.assign(reasons_.begin() + reason.first, reasons_.end());
        return false;
    }
    if (reason.size < group.most) {
        reasons_.resize(reason.first);
        return true;
    }
    for (const Literal literal : group.literals) {
        if (values_[literal] == 0) assign(negated(literal), reason);
    }
    return true;
}

bool SatSolver::visit_watches(Literal falsified) {
    std::vector<Watch>& watches = watches_[falsified];
    work_ += 3 + count(watches) / 2;
    auto kept = watches.begin();
    for (auto watch = watches.begin(); watch != watches.end(); ++watch) {
        *kept++ = *watch;
        if (is_true(watch->blocker)) continue;
        Literal* literals = &clauses_[watch->clause];
        const int size = literals[-header];
        if (literals[0] == falsified) std::swap(literals[0], literals[1]);
        kept[-1].blocker = literals[0];
        work_ += 3;
        if (is_true(literals[0])) continue;
        int other = 2;
        while (other < size && is_false(literals[other])) ++other;
        work_ += other / 4;
        if (other < size) {
            std::swap(literals[1], literals[other]);
            watches_[literals[1]].push_back(*--kept);
        } else if (is_false(literals[0])) {
            conflict_.assign(literals, literals + size);
            watches.erase(kept, watch + 1);
            return false;
        } else {
            assign(literals[0], {watch->clause + 1, size - 1, true});
        }
    }
    watches.erase(kept, watches.end());
    return true;
}

bool SatSolver::propagate() {
    do {
        while (propagated_ < count(trail_)) {
            const Literal literal = trail_[propagated_++];
            for (const int group : groups_of_[literal]) {
                if (!fill(groups_[group], literal)) return false;
            }
            if (!visit_watches(negated(literal))) return false;
        }
        if (!propagation_()) return false;
    } while (propagated_ < count(trail_));
    return true;
}

std::optional<bool> SatSolver::solve(Literal assumed, int conflicts, Work deadline) {
    back_to(0);
    if (learnt_count_ > most_learnt_) forget_clauses();
    while (!refuted_) {
        if (!propagate()) {
            learn();
            --conflicts;
            continue;
        }
        if (assumed != none && is_false(assumed)) return false;
        const bool stopped = terminator_.spend(std::exchange(work_, 0) * 3 / 2);
        if (stopped || conflicts <= 0 || terminator_.work() > deadline) return std::nullopt;
        Literal decision = assumed;
        while (decision == none || values_[decision] != 0) {
            const int variable = heap_.pop();
            if (variable == none) return true;
            decision = phases_[variable];
            work_ += 12;
        }
        level_starts_.emplace_back(count(trail_), count(reasons_));
        assign(decision, {});
    }
    return false;
}

}  // namespace mec
