#include "preemptive/unsplit.h"

#include <algorithm>
#include <utility>

#include "coloring/search/search.h"
#include "coloring/search/starts/starts.h"
#include "coloring/search/techniques.h"

namespace mec::preemptive {
namespace {

constexpr Work brief_work = 60'000'000;

Control share_of(Terminator& run, double share) {
    Control control;
    if (const auto limit = run.time_limit()) {
        control.time_limit = share * std::max(0.0, *limit - run.seconds());
    }
    control.seed = run.seed();
    control.threads = run.threads();
    control.should_stop = [&run](const Progress& /*progress*/) { return run.poll(); };
    return control;
}

}  // namespace

Unsplit color_briefly(const Instance& instance, Terminator& terminator) {
    Terminator own(share_of(terminator, 0.2));
    const Shape shape = shape_of(instance, own);
    const Levels levels(instance, own);
    Goal goal;
    goal.quiet = true;
    Incumbent incumbent(instance, levels, goal, own);
    offer_starts(incumbent, shape, own);
    run_portfolio(incumbent, shape, brief_work, own);
    return {incumbent.coloring(), incumbent.lower_bound()};
}

Unsplit color_fully(const Instance& instance, Terminator& terminator) {
    Options options;
    options.control = share_of(terminator, 0.5);
    Terminator own(options.control);
    Outcome outcome = run_search(instance, options, own);
    return {std::move(outcome.coloring), outcome.lower_bound};
}

}  // namespace mec::preemptive
