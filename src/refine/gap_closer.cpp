// Closes gaps where each class is a matching, and there are at most 64, as at a fair or in a
// school. A vertex's classes are then the bits of a word, and a Kempe chain changes just two bits
// at each of its ends. That is five times as fast as a move of the engine.
//
// Where `max_size` fills the classes, few chains would be left. So a class may be too large, at a
// fine that rises as the schedule cools.
#include "engine/annealing.h"
#include "refine/measuring.h"

namespace mec {
namespace {

class GapCloser {
public:
    GapCloser(const Measuring& schedule, Measure measure, Random& random, Terminator& terminator)
        : problem_(schedule.problem()),
          measure_(measure),
          random_(random),
          terminator_(terminator),
          hop_work_(3 * schedule.coloring().hop_work() - 1) {
        const Resource size = problem_.instance.size_resource();
        room_.assign(classes_, size == none ? count(colors_) : problem_.instance.capacity(size));
        const bool is_free = !problem_.cost_binds();
        for (EdgeId e = 0; e < count(colors_) && !terminator.spend(2 * classes_); ++e) {
            const Level level = problem_.levels.of(e);
            for (Color c = 0; c < classes_; ++c) {
                const bool costs_nothing = is_free || schedule.weights().level(c) <= level;
                if (costs_nothing && schedule.takes(e, c)) open_[e] |= mask_of(c);
            }
            colors_[e] = schedule.slot_of(e);
            toggle(e, 1);
        }
        for (Vertex v = 0; v < count(busy_); ++v) recount(v);
    }

    /// Returns the best coloring that has no class too large.
    Coloring anneal(double bound, Work length, double heat) {
        Coloring best = colors_;
        int least = value_;
        Cooling cooling(terminator_);
        cooling.reheat(length, heat * Tuned::first_temperature, heat * Tuned::last_temperature);
        const int stride = 1 + count(colors_) / Tuning::Refining::edges_per_copy;
        // Towards the end, the fine grows for as long as a class is too large.
        double pressure = 1.0;
        while (!cooling.cold() && least > bound && !terminator_.stopped()) {
            const double left = static_cast<double>(cooling.end() - terminator_.work()) /
                                static_cast<double>(length);
            if (left < Tuned::pressed_share)
                pressure = std::clamp(pressure * (overflow_ > 0 ? 1.02 : 0.98), 1.0, 1e6);
            const double fine = Tuned::last_fine - left * (Tuned::last_fine - Tuned::first_fine);
            for (int i = 0;
                 i < count(colors_) && !cooling.cold() && !terminator_.spend(4 + 2 * hop_work_);
                 ++i) {
                try_chain(fine * pressure / heat, cooling);
                if (value_ >= least || overflow_ > 0 || i % stride != 0) continue;
                best = colors_;
                least = value_;
            }
        }
        return value_ < least && overflow_ == 0 ? colors_ : best;
    }

private:
    using Tuned = Tuning::GapCloser;

    /// The measure at a vertex, and what the annealing lowers in its place.
    struct Tally {
        int value = 0;
        double strain = 0.0;
    };

    [[nodiscard]] Tally tally(Vertex v, Word busy) const {
        Tally sum;
        const Word starts = problem_.counts[v] ? busy & ~(busy << 1) : 0;
        for (Word later = starts & (starts - 1); later != 0; later &= later - 1) {
            const Color next = lowest_bit(later);
            const int idle = problem_.idle_between(highest_bit(busy & (mask_of(next) - 1)), next);
            sum.value += measure_ == Measure::idle ? idle : std::min(idle, 1);
            sum.strain += measure_ == Measure::idle || idle <= 1 ? idle : Tuned::strain_of_long_gap;
        }
        return sum;
    }

    void recount(Vertex v) {
        const Tally old = std::exchange(tallies_[v], tally(v, busy_[v]));
        value_ += tallies_[v].value - old.value;
        if (old.value == 0 && tallies_[v].value > 0) strained_.insert(0, v);
        if (old.value > 0 && tallies_[v].value == 0) strained_.erase(0, v);
    }

    EdgeId& edge_at(Vertex v, Color c) { return edges_[std::size_t{1} * v * classes_ + c]; }

    /// Puts `e` into its class for a `sign` of 1, and takes it out for -1.
    void toggle(EdgeId e, int sign) {
        const Color c = colors_[e];
        overflow_ += excess(c, sign);
        room_[c] -= sign;
        for (const Vertex v : {problem_.games[e].ends.u, problem_.games[e].ends.v}) {
            busy_[v] ^= mask_of(c);
            edge_at(v, c) = e;
        }
    }

    /// What so many `more` edges in the class add to the overflow.
    [[nodiscard]] int excess(Color c, int more) const {
        return std::max(0, more - room_[c]) - std::max(0, -room_[c]);
    }

    Color any_of(Word classes) {
        for (int skips = random_.below(bit_count(classes)); skips > 0; --skips)
            classes &= classes - 1;
        return lowest_bit(classes);
    }

    /// Mostly an edge goes from the end of a vertex's run of classes to another end, which opens no
    /// gap there. Of seven tries, three are at a vertex with a gap, and one moves any edge
    /// anywhere.
    void try_chain(double fine, const Cooling& cooling) {
        const int kind = random_.below(7);
        const std::vector<Vertex>& strained = strained_[0];
        const Vertex v = kind < 3 && !strained.empty() ? strained[random_.below(count(strained))]
                                                       : random_.below(count(busy_));
        const Word busy = busy_[v];
        if (busy == 0) return;
        const Color a = any_of(kind == 6 ? busy : busy & ~(busy << 1 & busy >> 1));
        const Word rest = busy ^ mask_of(a);
        const Word wanted = kind == 6 || rest == 0 ? ~mask_of(a) : (rest << 1 | rest >> 1) & ~busy;
        chain_ = {edge_at(v, a)};
        if ((wanted & open_[chain_[0]]) == 0) return;
        const Color b = any_of(wanted & open_[chain_[0]]);
        const Word both = mask_of(a) | mask_of(b);

        // The chain runs on from both ends of its first edge, and is a cycle if they meet.
        std::array ends{problem_.games[chain_[0]].ends.u, problem_.games[chain_[0]].ends.v};
        int net = 1;
        for (Vertex& end : ends) {
            for (Color c = b; ends[0] != ends[1] && (busy_[end] & both) == both; c ^= a ^ b) {
                const EdgeId e = chain_.emplace_back(edge_at(end, c));
                terminator_.spend(hop_work_);
                if ((open_[e] & both) != both || count(chain_) > Tuning::Refining::longest_chain)
                    return;
                net += c == a ? 1 : -1;
                end = problem_.games[e].ends.other(end);
            }
        }
        double rise = fine * (excess(a, -net) + excess(b, net));
        for (const Vertex end : ends) {
            if (ends[0] != ends[1])
                rise += tally(end, busy_[end] ^ both).strain - tallies_[end].strain;
        }
        if (rise > 0.0 && rise > cooling.allowance(random_)) return;
        for (const EdgeId e : chain_) toggle(e, -1);
        for (const EdgeId e : chain_) {
            colors_[e] ^= a ^ b;
            toggle(e, 1);
        }
        for (const Vertex end : ends) recount(end);
        terminator_.spend(2 * hop_work_ * count(chain_));
    }

    const Refining& problem_;
    Measure measure_;
    Random& random_;
    Terminator& terminator_;
    Work hop_work_;
    int classes_ = problem_.classes();
    Coloring colors_ = Coloring(problem_.games.size());
    /// For each edge the classes that it may take, and for each vertex those in which it has one.
    std::vector<Word> open_ = std::vector<Word>(colors_.size());
    std::vector<Word> busy_ = std::vector<Word>(problem_.counts.size());
    std::vector<EdgeId> edges_ = std::vector<EdgeId>(busy_.size() * classes_);
    std::vector<Tally> tallies_ = std::vector<Tally>(busy_.size());
    IndexedSets strained_{1, count(busy_)};
    int value_ = 0;
    /// The edges that each class has room for, which may be negative, and the sum of what is.
    std::vector<int> room_;
    int overflow_ = 0;
    std::vector<EdgeId> chain_;
};

}  // namespace

bool fits_masks(const Refining& problem) {
    const Instance& instance = problem.instance;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        if (instance.source(r).scope != Scope::port && r != instance.size_resource()) return false;
    }
    const auto is_loop = [](const Game& game) { return game.ends.u == game.ends.v; };
    return problem.classes() <= word_bits && instance.matchings() && instance.order().size() == 0 &&
           !problem.options.rules.duplex && count(problem.counts) / 4 <= instance.vertex_count() &&
           std::none_of(problem.games.begin(), problem.games.end(), is_loop);
}

void close_gaps(Measuring& schedule, Measure measure, double bound, Work length, double heat,
                Random& random, Terminator& terminator) {
    GapCloser closer(schedule, measure, random, terminator);
    if (terminator.stopped()) return;
    const Coloring best = closer.anneal(bound, length, heat);
    for (EdgeId e = 0; e < count(best); ++e) {
        if (schedule.slot_of(e) != best[e]) schedule.lift(e);
    }
    for (EdgeId e = 0; e < count(best); ++e) {
        if (schedule.slot_of(e) == none) schedule.place(e, best[e]);
    }
}

}  // namespace mec
