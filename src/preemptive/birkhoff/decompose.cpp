// From a matrix to few terms: a greedy sum first, and then beam searches side by side. A beam keeps
// the matrices that take fewest bits after one term, after two, and so on, until one is empty. Then
// it starts again, wider.
#include <algorithm>
#include <optional>
#include <unordered_set>
#include <utility>

#include "engine/portfolio/portfolio.h"
#include "preemptive/birkhoff/next_terms.h"
#include "preemptive/exact/covering_matcher.h"

namespace mec::preemptive {
namespace {

/// Without a time limit.
constexpr Work default_work = 400'000'000;
constexpr Work bound_work = 20'000'000;
constexpr Work least_birkhoff_batch = 100'000;
/// What a beam may hold, and how much wider it is than the one before.
constexpr double most_bytes = 100e6;
constexpr double growth = 4.0;

/// Takes a permutation whose least entry is about the largest, while there is one and there is
/// time.
Terms greedy_terms(const Square& square, Terminator& terminator) {
    Terms terms;
    if (terminator.poll() || !Backlog::is_affordable(square.entries, terminator)) return terms;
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

class Beam final : public Technique<Board> {
public:
    /// As for `NextTerms`.
    Beam(const Square& square, float presence, Terminator& terminator)
        : square_(square),
          terminator_(terminator),
          next_terms_(square, presence, terminator),
          factors_(square.entries.edge_count()) {
        Random random(terminator.seed());
        for (std::uint64_t& factor : factors_) factor = random.next();
    }

    /// It stops early once it has found fewer terms than the board has.
    Terms run(const Board& board, Budget budget) override {
        const Work end = terminator_.work() + budget.now;
        while (terminator_.work() < end && !terminator_.stopped() && !exhausted_) {
            if (states_.empty()) {
                restart(count(board.best), end - terminator_.work() + budget.later);
            } else if (expanded_ < count(states_)) {
                expand(expanded_++, count(board.best));
            } else if (Terms terms = descend(); !terms.empty()) {
                return terms;
            }
        }
        return {};
    }

    /// A wider beam would find nothing new.
    [[nodiscard]] bool finished() const override { return exhausted_; }

private:
    struct State {
        std::vector<Time> left;
        /// Linear in the entries, so that the order of the terms does not matter.
        std::uint64_t hash = 0;
    };

    struct Step {
        float bits = 0.0F;
        /// In the layer before.
        int parent = none;
        std::uint64_t hash = 0;
        Round term;

        bool operator<(const Step& other) const {
            return bits != other.bits ? bits < other.bits : hash < other.hash;
        }
    };

    /// The last pass should end with the work, so the one before it gives way if there is little
    /// left.
    void restart(int to_beat, Work work_left) {
        exhausted_ = width_ > 0 && !overflowed_ && next_terms_.exhaustive();
        const auto last_pass = static_cast<double>(terminator_.work() - started_ + 1);
        const double affordable = 0.85 * static_cast<double>(work_left) / last_pass;
        const double factor = affordable < 3 * growth ? affordable : growth;
        const double bytes = 16.0 * count(factors_) + to_beat * (80.0 + 4.0 * square_.order);
        width_ = static_cast<int>(std::max(1.0, std::min(width_ * factor, most_bytes / bytes)));
        started_ = terminator_.work();
        overflowed_ = false;
        layers_.clear();
        states_ = {{square_.entries.need, 0}};
    }

    void expand(int parent, int to_beat) {
        const State& state = states_[parent];
        terminator_.spend(50 + count(state.left));
        if (count(layers_) + fullest_line(square_, state.left) >= to_beat) return;

        next_terms_.list(state.left,
                         [&](Time coefficient, const std::vector<EdgeId>& term, float bits) {
                             const bool is_full = count(steps_) == width_;
                             overflowed_ = overflowed_ || is_full;
                             if (is_full && bits >= steps_.front().bits) return;
                             std::uint64_t hash = state.hash;
                             for (const EdgeId e : term)
                                 hash += factors_[e] * static_cast<std::uint64_t>(coefficient);
                             terminator_.spend(60);
                             if (!seen_.insert(hash).second) return;
                             if (is_full) {
                                 std::pop_heap(steps_.begin(), steps_.end());
                                 steps_.pop_back();
                             }
                             steps_.push_back({bits, parent, hash, {coefficient, term}});
                             std::push_heap(steps_.begin(), steps_.end());
                         });
    }

    /// Makes the next layer, and returns the terms to a state of it that is empty.
    Terms descend() {
        std::sort(steps_.begin(), steps_.end());
        std::vector<State> next;
        next.reserve(steps_.size());
        for (const Step& step : steps_) {
            State& state = next.emplace_back(State{states_[step.parent].left, step.hash});
            for (const EdgeId e : step.term.edges) state.left[e] -= step.term.length;
        }
        terminator_.spend(Work{count(next)} * (50 + count(factors_)));
        states_ = std::move(next);
        layers_.push_back(std::exchange(steps_, {}));
        seen_.clear();
        expanded_ = 0;
        for (int s = 0; s < count(states_); ++s) {
            const std::vector<Time>& left = states_[s].left;
            if (*std::max_element(left.begin(), left.end()) > square_.negligible) continue;
            states_.clear();
            Terms terms;
            for (auto layer = layers_.rbegin(); layer != layers_.rend(); ++layer) {
                terms.push_back((*layer)[s].term);
                s = (*layer)[s].parent;
            }
            return terms;
        }
        return {};
    }

    const Square& square_;
    Terminator& terminator_;
    NextTerms next_terms_;
    std::vector<std::uint64_t> factors_;
    int width_ = 0;
    Work started_ = 0;
    /// This pass has had to leave a state out.
    bool overflowed_ = false;
    bool exhausted_ = false;
    std::vector<State> states_;
    int expanded_ = 0;
    /// The steps to the states of each layer.
    std::vector<std::vector<Step>> layers_;
    /// For the next layer: a heap, with the worst on top.
    std::vector<Step> steps_;
    std::unordered_set<std::uint64_t> seen_;
};

TechniqueRow<Board> beam_row(const char* name, const Square& square, float presence) {
    return {name, 1.0, RunsOn::any_thread, [](const Board&, Work) { return true; },
            [&square, presence](const Board&, Terminator& terminator) {
                return std::make_unique<Beam>(square, presence, terminator);
            }};
}

}  // namespace

Board decompose(Square& square, Terminator& terminator) {
    Terms first = greedy_terms(square, terminator);
    square.negligible = std::max(square.negligible, complete_terms(first, square, terminator));
    Board board{[](const Terms& terms) { return count(terms); },
                [&terminator](double terms) { terminator.progress().cost = terms; },
                std::move(first)};
    board.report(board.cost);
    board.bound = fewest_terms(square, count(board.best), bound_work, terminator);
    terminator.progress().lower_bound = board.bound;
    Portfolio<Board> portfolio(
        board, {beam_row("digits", square, 2.0F), beam_row("entries", square, 8.0F)},
        least_birkhoff_batch, terminator);
    portfolio.run({terminator.time_limit() ? endless : default_work, 0});
    return board;
}

}  // namespace mec::preemptive
