#include "preemptive/birkhoff/decompose.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "engine/portfolio/portfolio.h"
#include "preemptive/birkhoff/beam.h"
#include "preemptive/birkhoff/fewest_terms.h"
#include "preemptive/birkhoff/quick_terms.h"
#include "preemptive/exact/covering_matcher.h"

namespace mec::preemptive {
namespace {

/// Without a time limit.
constexpr Work default_work = 400'000'000;
constexpr Work bound_work = 20'000'000;
constexpr Work least_birkhoff_batch = 100'000;

/// Takes a permutation whose least entry is about the largest, while there is one and there is
/// time.
Terms greedy_terms(const Square& square, Terminator& terminator) {
    Terms terms;
    if (terminator.poll()) return terms;
    Backlog backlog(square.entries, terminator);
    CoveringMatcher matcher(backlog, terminator);
    const std::vector<Time> no_spare(square.entries.vertex_count);
    while (!terminator.stopped()) {
        Time most = 0;
        for (const Vertex v : backlog.busy()) most = std::max(most, backlog.arcs(v).front().left);
        if (most <= square.negligible) break;
        std::optional<Round> term = matcher.match(no_spare);
        if (!term || count(term->edges) < square.order) break;
        term->length = most;
        for (const EdgeId e : term->edges) term->length = std::min(term->length, backlog.left(e));
        backlog.serve(*term);
        terms.push_back(std::move(*term));
    }
    return terms;
}

struct TermBoard {
    using Findings = std::optional<Terms>;

    [[nodiscard]] Standing standing(const Findings& found = {}) const {
        const int terms = std::min(count(best.terms), count(found ? *found : best.terms));
        return {static_cast<double>(terms - best.lower_bound), terms <= best.lower_bound};
    }

    Gains merge(Findings found) {
        if (!found || count(*found) >= count(best.terms)) return {};
        best.terms = std::move(*found);
        progress.cost = count(best.terms);
        return {true, false};
    }

    const Square& square;
    Progress& progress;
    Decomposition best;
};

class BeamSearch final : public Technique<TermBoard> {
public:
    BeamSearch(const Square& square, float presence, Terminator& terminator)
        : beam_(square, presence, terminator) {}

    TermBoard::Findings run(const TermBoard& board, Budget budget) override {
        return beam_.advance(count(board.best.terms), budget.now, budget.later);
    }

    [[nodiscard]] bool finished() const override { return beam_.exhausted(); }

private:
    Beam beam_;
};

TechniqueRow<TermBoard> beam_row(const char* name, float presence) {
    return {name, 1.0, RunsOn::any_thread, [](const TermBoard&, Work) { return true; },
            [presence](const TermBoard& board, Terminator& terminator) {
                return std::make_unique<BeamSearch>(board.square, presence, terminator);
            }};
}

}  // namespace

Decomposition decompose(Square square, Terminator& terminator) {
    TermBoard board{square, terminator.progress(), {greedy_terms(square, terminator), 0}};
    square.negligible =
        std::max(square.negligible, complete_terms(board.best.terms, square, terminator));
    board.progress.cost = count(board.best.terms);
    board.best.lower_bound = fewest_terms(square, count(board.best.terms), bound_work, terminator);
    board.progress.lower_bound = board.best.lower_bound;
    Portfolio<TermBoard> portfolio(board, {beam_row("digits", 2.0F), beam_row("entries", 8.0F)},
                                   least_birkhoff_batch, terminator);
    portfolio.run({terminator.time_limit() ? endless : default_work, 0});
    return std::move(board.best);
}

}  // namespace mec::preemptive
