// What replanning and refining both promise of a coloring that they have changed.
#ifndef MEC_API_CHANGES_H
#define MEC_API_CHANGES_H

#include <algorithm>

#include "api/report.h"
#include "rules/table.h"
#include "verify/checker/checker.h"

namespace mec {

/// One more than the last class.
inline int end_of(const Coloring& coloring) {
    return coloring.empty() ? 0 : *std::max_element(coloring.begin(), coloring.end()) + 1;
}

/// Throws `internal` unless `color`, whose verdict this is, keeps the options' rules, `max_colors`
/// and `done`, and is within their `slack` of `cost`. A new edge is negative in `previous`.
template <class Options>
void expect_kept(const Verdict& verdict, double cost, const std::vector<int>& previous,
                 const std::vector<int>& color, const Options& options) {
    if (verdict.breach) expect(false, describe_breach(verdict.breach->rule, options.rules));
    expect(!(verdict.cost * (1.0 - 1e-12) > cost * (1.0 + options.slack)), "it is past the slack.");
    expect(end_of(color) <= options.max_colors.value_or(Distance::never),
           "it has too many colors.");
    for (int e = 0; e < count(color); ++e) {
        const bool has_run = previous[e] >= 0 && previous[e] < options.done;
        if (has_run ? color[e] != previous[e] : color[e] < options.done) {
            expect(false, "it changes a class that has run.");
        }
    }
}

}  // namespace mec

#endif
