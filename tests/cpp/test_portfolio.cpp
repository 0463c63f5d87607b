#include <mec/error.h>

#include <new>
#include <numeric>
#include <thread>

#include "engine/portfolio/portfolio.h"
#include "support/catch.h"

namespace mec {
namespace {

/// Techniques draw numbers, and the least so far is the cost.
struct Lottery {
    struct Findings {
        int number;
    };

    [[nodiscard]] Standing standing() const { return standing({least}); }
    [[nodiscard]] Standing standing(const Findings& findings) const {
        const int cost = std::min(least, findings.number);
        return {1.0 * cost, cost <= wanted};
    }
    Gains merge(Findings findings) {
        merged.push_back(findings.number);
        return {findings.number < std::exchange(least, std::min(least, findings.number)), false};
    }

    int least = 1 << 30;
    int wanted = -1;
    std::vector<int> merged;
};

using Step = std::function<void(Terminator&)>;

/// Its draws depend on the snapshot, so that a batch that saw another one would show.
class Drawing : public Technique<Lottery> {
public:
    Drawing(Terminator& terminator, Step step)
        : terminator_(terminator), random_(terminator.seed()), step_(std::move(step)) {}

    Lottery::Findings run(const Lottery& snapshot, Budget budget) override {
        int least = snapshot.least;
        for (const Work end = terminator_.work() + budget.now; terminator_.work() < end;) {
            if (step_) step_(terminator_);
            least = std::min(least, random_.below(1 << 30) + snapshot.least % 7);
            if (terminator_.spend(1000)) break;
        }
        return {least};
    }

private:
    Terminator& terminator_;
    Random random_;
    Step step_;
};

TechniqueRow<Lottery> row(const char* name, const Step& step = {},
                          RunsOn runs_on = RunsOn::any_thread, Work from = 0) {
    return {name, 1.0, runs_on, [from](const Lottery&, Work spent) { return spent >= from; },
            [step](const Lottery&, Terminator& terminator) {
                return std::make_unique<Drawing>(terminator, step);
            }};
}

Control with_threads(int threads, std::uint64_t seed = 1) {
    Control control;
    control.threads = threads;
    control.seed = seed;
    return control;
}

constexpr Work batch = 1'000'000;

TEST_CASE("a portfolio merges the same findings at any number of threads") {
    const std::uint64_t seed = GENERATE(range(0, 12));
    const auto search = [&](int threads) {
        Terminator terminator(with_threads(threads, seed));
        Lottery board;
        board.wanted = seed % 2 == 0 ? 50'000 : -1;
        Portfolio<Lottery> portfolio(
            board, {row("a"), row("b", {}, RunsOn::calling_thread), row("c"), row("d")}, batch,
            terminator);
        portfolio.run({100 * batch});
        for (const TechniqueStatistics& each : portfolio.statistics()) {
            board.merged.push_back(static_cast<int>(each.work + each.colorings));
        }
        return board.merged;
    };
    const std::vector<int> alone = search(1);
    CHECK(search(2) == alone);
    CHECK(search(5) == alone);
}

TEST_CASE("a portfolio keeps to its budget, and starts a technique only once it applies") {
    Terminator terminator;
    Lottery board;
    Portfolio<Lottery> portfolio(board,
                                 {row("early"), row("late", {}, RunsOn::any_thread, 30 * batch),
                                  row("never", {}, RunsOn::any_thread, endless)},
                                 batch, terminator);
    portfolio.run({20 * batch});
    CHECK(portfolio.statistics().size() == 1);
    portfolio.run({20 * batch});
    const auto statistics = portfolio.statistics();
    REQUIRE(statistics.size() == 2);
    CHECK(statistics[0].work + statistics[1].work == terminator.work());
    CHECK(terminator.work() >= 40 * batch);
    CHECK(terminator.work() <= 40 * batch + 10'000);
    CHECK(statistics[1].work < 10 * batch);
}

TEST_CASE("only the calling thread calls back, and runs the techniques that ask for it") {
    const auto caller = std::this_thread::get_id();
    std::atomic<int> elsewhere{0};
    std::atomic<bool> helped{false};
    const auto stays = [&](auto&) { elsewhere += std::this_thread::get_id() != caller ? 1 : 0; };
    Control control = with_threads(3);
    control.should_stop = [&](const Progress& progress) {
        stays(progress);
        return helped.load();
    };
    Terminator terminator(control);
    Lottery board;
    const Step roams = [&](Terminator&) {
        if (std::this_thread::get_id() != caller) helped = true;
    };
    Portfolio<Lottery>(board, {row("a", roams), row("b", stays, RunsOn::calling_thread)}, batch,
                       terminator)
        .run({endless});
    CHECK(terminator.reason() == StopReason::cancelled);
    CHECK(elsewhere == 0);
}

TEST_CASE("a failure in any thread, or in the callback, ends all techniques") {
    const int threads = GENERATE(1, 2, 4);
    const RunsOn failing = GENERATE(RunsOn::any_thread, RunsOn::calling_thread);
    Control control = with_threads(threads);
    Step fails = [](Terminator& own) {
        if (own.work() > 5 * batch) throw std::bad_alloc();
    };
    if (GENERATE(false, true)) {
        fails = {};
        control.should_stop = [](const Progress& progress) {
            return progress.seconds > 0.01 ? throw std::bad_alloc() : false;
        };
    }
    Terminator terminator(control);
    Lottery board;
    // The first batch would last for years.
    Portfolio<Lottery> portfolio(board, {row("a", fails, failing), row("b")}, endless / 8,
                                 terminator);
    CHECK_THROWS_AS(portfolio.run({endless}), std::bad_alloc);
}

TEST_CASE("a technique that gains gets a larger share, but leaves work for a second thread") {
    const std::vector<double> shares =
        shares_of({{1.0, false, 0.5, 100.0}, {1.0, false, 0.0, 100.0}, {1.0}, {}}, 1000);
    CHECK(std::accumulate(shares.begin(), shares.end(), 0.0) == Approx(1.0));
    CHECK(shares[0] > 0.45);
    CHECK(shares[0] < 0.65);
    CHECK(shares[1] == shares[2]);
    CHECK(shares[3] == 0.0);
}

}  // namespace
}  // namespace mec
