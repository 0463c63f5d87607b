// Peels one schedule after another, each with a thrift near that of its best so far.
#include <limits>

#include "base/random.h"
#include "preemptive/exact/peel.h"
#include "preemptive/search/search.h"

namespace mec::preemptive {
namespace {

/// For one schedule. Each round looks at all vertices, which is slow around a hub.
constexpr Work peel_work = 30'000'000;
constexpr Work peel_work_per_edge = 1'000;

class Peeler final : public Technique<Board> {
public:
    Peeler(const Task& task, Terminator& terminator)
        : task_(task), terminator_(terminator), random_(terminator.seed()) {}

    Schedule run(const Board& board, Budget budget) override {
        const Demands& demands = task_.demands;
        const Work most = peel_work + peel_work_per_edge * demands.edge_count();
        const Work end = terminator_.work() + budget.now;
        Schedule found;
        while (terminator_.work() < end && !terminator_.stopped() && !finished()) {
            // First fit often serves the small edges better, so some peelings end early.
            const bool is_brief = peelings_++ % 2 == 1;
            const Effort effort{is_brief ? random_.below(demands.edge_count()) : endless,
                                terminator_.work() + most};
            Schedule rounds = trimmed(peel(demands, 0, next_, effort, terminator_).rounds, demands);
            terminator_.spend(6 * piece_count(rounds));
            if (const double cost = board.price(rounds); cost < cost_) {
                cost_ = cost;
                best_ = next_;
                found = std::move(rounds);
            }
            next_ = {best_.setup * factor(), best_.waste * factor() * factor(),
                     best_.risk * factor()};
        }
        return found;
    }

    [[nodiscard]] bool finished() const override { return task_.fabric.switches > 1; }

private:
    double factor() { return (1.0 + random_.uniform()) / (1.0 + random_.uniform()); }

    const Task& task_;
    Terminator& terminator_;
    Random random_;
    int peelings_ = 0;
    /// Without a setup, a peeling could get stuck at an odd set.
    Thrift next_{std::max(1.0, task_.fabric.setup), 0.35, 0.25};
    Thrift best_ = next_;
    double cost_ = std::numeric_limits<double>::infinity();
};

}  // namespace

std::unique_ptr<Technique<Board>> make_peeler(const Task& task, Terminator& terminator) {
    return std::make_unique<Peeler>(task, terminator);
}

}  // namespace mec::preemptive
