#include "paper/three_parts.h"

#include <mec/error.h>

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

#include "coloring/bounds/cuts.h"
#include "model/shape.h"
#include "paper/best_candidate.h"
#include "paper/critical_set.h"
#include "paper/factor.h"
#include "paper/ratio/ratio.h"

namespace mec {
namespace {

/// The share of the progress bar that the pass without critical sets gets.
constexpr double first_pass_share = 0.1;

class Partitions {
public:
    Partitions(const Instance& instance, bool bipartite, Terminator& terminator)
        : instance_(instance),
          terminator_(terminator),
          bipartite_(bipartite),
          levels_(instance, terminator),
          cuts_(instance, levels_),
          best_(instance, levels_, terminator) {}

    /// Cuts without a critical set are cheap, so they go first and set the cost to beat.
    void try_all() {
        std::vector<OpenCut> open = try_cuts_alone();
        std::sort(open.begin(), open.end());
        for (auto next = open.begin(); next != open.end() && !terminator_.stopped(); ++next) {
            const auto end = std::lower_bound(next, open.end(), OpenCut{best_.cost(), 0});
            if (next == end) return;
            const double done =
                static_cast<double>(next - open.begin()) / static_cast<double>(end - open.begin());
            terminator_.progress().fraction = first_pass_share + (1.0 - first_pass_share) * done;
            try_budgets(next->second);
        }
    }

    BestCandidate& best() { return best_; }
    [[nodiscard]] bool left_one_out() const { return left_one_out_; }

private:
    /// A bound on all candidates of a cut q, and q.
    using OpenCut = std::pair<Ticks, Level>;

    bool add_part(Parts& parts, const std::vector<EdgeId>& edges) {
        return color_apart(instance_, edges, bipartite_, parts, terminator_);
    }

    std::optional<Parts> light_part(Level q) {
        Parts parts{Coloring(instance_.edge_count(), none), 0};
        if (!add_part(parts, edge_range(levels_.first_edge(q), instance_.edge_count()))) return {};
        return parts;
    }

    void offer(Parts parts, Level q, const std::vector<EdgeId>& critical) {
        const std::vector<EdgeId> before_q = edge_range(0, levels_.first_edge(q));
        std::vector<EdgeId> heavy;
        std::set_difference(before_q.begin(), before_q.end(), critical.begin(), critical.end(),
                            std::back_inserter(heavy));
        if (add_part(parts, heavy) && add_part(parts, critical)) {
            best_.offer(std::move(parts.coloring));
        }
    }

    std::vector<OpenCut> try_cuts_alone() {
        std::vector<OpenCut> open;
        for (Level q = levels_.closed(); q > 0; --q) {
            terminator_.progress().fraction = first_pass_share * (1.0 - 1.0 * q / levels_.closed());
            terminator_.spend();
            if (cuts_.bound(q) >= best_.cost()) continue;
            auto parts = light_part(q);
            if (!parts || terminator_.stopped()) break;
            const Ticks bound =
                cuts_.heavy_bound(q) + cost_from(levels_, parts->coloring, levels_.first_edge(q));
            if (bound >= best_.cost()) continue;
            open.emplace_back(bound, q);
            offer(std::move(*parts), q, {});
        }
        return open;
    }

    /// A heavy budget of 0, or of the whole degree, leaves one part empty: that is the cut alone.
    void try_budgets(Level q) {
        const auto light = light_part(q);
        if (!light) return;
        const auto try_budget = [&](DegreeLimits budget, Level first_p) {
            const auto critical = lightest_critical_set(first_p, q, budget);
            if (critical) offer(*light, q, *critical);
        };
        const int degree = cuts_.heavy_degree(q);
        for (int heavy = 1; heavy < degree && !terminator_.stopped(); ++heavy) {
            try_budget({heavy, degree - heavy}, cuts_.last_within(heavy - 1) + 1);
        }
        const int last = std::min(instance_.max_degree(), 2 * degree);
        for (int i = std::max(3, degree + 1); i <= last && !terminator_.stopped(); ++i) {
            try_budget({(i - 1) / 2, i / 2}, 0);
        }
    }

    /// From the last cut p >= `first_p` that has one. That is mostly the last that the budget
    /// allows or close to it, so the search strides back from there before it halves.
    std::optional<std::vector<EdgeId>> lightest_critical_set(Level first_p, Level q,
                                                             DegreeLimits budget) {
        std::optional<std::vector<EdgeId>> lightest;
        Level last_p = cuts_.last_within(budget.heavy);
        for (int stride = 1; first_p <= last_p && !terminator_.stopped();) {
            const Level p = lightest ? first_p + (last_p - first_p) / 2
                                     : std::max(first_p, last_p + 1 - stride);
            if (auto critical = critical_set_within_limits(p, q, budget)) {
                lightest = std::move(critical);
                first_p = p + 1;
            } else {
                last_p = p - 1;
                if (!lightest) stride *= 2;
            }
        }
        return lightest;
    }

    std::optional<std::vector<EdgeId>> critical_set_within_limits(Level p, Level q,
                                                                  DegreeLimits budget) {
        try {
            return find_critical_set(instance_, levels_.first_edge(p), levels_.first_edge(q),
                                     budget, terminator_);
        } catch (const Error& error) {
            if (error.kind() != ErrorKind::too_large) throw;
            left_one_out_ = true;
            return std::nullopt;
        }
    }

    const Instance& instance_;
    Terminator& terminator_;
    bool bipartite_;
    bool left_one_out_ = false;
    Levels levels_;
    Cuts cuts_;
    BestCandidate best_;
};

void require_small_factors(const Instance& instance, bool bipartite) {
    if (instance.edge_count() <= flow_edge_limit && (bipartite || matchings_fit(instance))) return;
    const std::string limit = bipartite ? std::to_string(flow_edge_limit) + " edges"
                                        : "about " + std::to_string(matching_node_limit / 8) +
                                              " edges, with squared degrees that sum to about " +
                                              std::to_string(matching_link_limit) +
                                              " at most, if the graph is not bipartite";
    throw Error(ErrorKind::too_large, R"(The methods "bipartite" and "general" take up to )" +
                                          limit +
                                          R"(. Give a `time_limit`, or use the method "auto".)");
}

}  // namespace

Outcome run_three_parts(const Instance& instance, const Options& options, Terminator& terminator) {
    const Shape shape = shape_of(instance, terminator);
    const bool general = options.method == Method::general;
    if (!general && !shape.bipartite) {
        throw Error(ErrorKind::wrong_graph,
                    R"(The method "bipartite" needs a bipartite graph, and this one has an odd )"
                    R"(cycle. The methods "auto" and "general" fit it, and `duplex` makes any )"
                    "directed graph bipartite.");
    }
    if (!options.control.time_limit) require_small_factors(instance, shape.bipartite);

    Partitions partitions(instance, shape.bipartite, terminator);
    if (instance.edge_count() == 0) return partitions.best().finished(1.0);
    partitions.try_all();
    std::optional<double> guarantee;
    if ((shape.bipartite || shape.simple) && !partitions.left_one_out() && !terminator.stopped() &&
        instance.max_degree() <= ratio_lp_degree_limit) {
        guarantee = implied_ratio(instance.max_degree(),
                                  general ? GraphClass::general : GraphClass::bipartite,
                                  Greedy::without, terminator);
    }
    if (terminator.stopped() && !guarantee) return partitions.best().cut_short();
    return partitions.best().finished(guarantee);
}

}  // namespace mec
