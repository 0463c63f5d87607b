#include "verify/checker/time_checker.h"

#include <mec/error.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <map>
#include <numeric>
#include <string>
#include <tuple>
#include <utility>

#include "base/types.h"

namespace mec {
namespace {

/// An edge needs one of the `capacity` units of some `thing` from the time at which it begins until
/// it has ended and `pause` more classes have passed.
struct Claim {
    std::int64_t thing;
    double begin;
    int edge;
    int capacity;
    int pause;

    bool operator<(const Claim& other) const {
        return std::tie(thing, begin, edge) < std::tie(other.thing, other.begin, other.edge);
    }
};

class TimeChecker {
public:
    TimeChecker(const EdgeView& graph, const Rules& rules, const std::vector<int>& color,
                const TimetableColumns& columns, Terminator& terminator, ErrorKind kind)
        : graph_(graph),
          rules_(rules),
          color_(color),
          columns_(columns),
          terminator_(terminator),
          kind_(kind) {
        double shortest = HUGE_VAL;
        double largest = 0.0;
        for (int e = 0; e < count(color); ++e) {
            const double length = columns.end[e] - begin(e);
            require(std::isfinite(length) && length >= 0.0, "an edge's own length", e, e);
            if (color[e] + 1 >= count(elapsed_)) elapsed_.resize(color[e] + 2, -1.0);
            elapsed_[color[e] + 1] = std::max(elapsed_[color[e] + 1], length);
            shortest = std::min(shortest, length);
            largest = std::max({largest, std::abs(begin(e)), std::abs(columns.end[e])});
        }
        std::replace(elapsed_.begin(), elapsed_.end(), -1.0, keeps_empty(rules) ? shortest : 0.0);
        std::partial_sum(elapsed_.begin(), elapsed_.end(), elapsed_.begin());
        rounding_ = 4e-15 * std::max(largest, elapsed_.back());
    }

    void vertices() {
        check_ends("`ports`", [&](int e, int side, int v) {
            claim(ports(e)[side], e, of_vertex(rules_.ports, v, 1));
        });
        check_ends("its port numbers", [&](int e, int side, int v) {
            if (columns_.from_port.empty()) return;
            const int number = (side == 0 ? columns_.from_port : columns_.to_port)[e];
            require(number >= 0 && number < of_vertex(rules_.ports, v, 1), "`ports`", e, e);
            claim(pair_key(ports(e)[side], number), e);
        });
        check_ends("`rest`", [&](int e, int /*side*/, int v) {
            if (const int rest = of_vertex(rules_.rest, v, 0); rest > 0) claim(v, e, 1, rest);
        });
        if (rules_.members.empty()) return;
        // A member has the longest rest of its teams.
        std::map<int, int> rests;
        for (int v = 0; v < count(rules_.members); ++v) {
            for (const int member : rules_.members[v])
                rests[member] = std::max(rests[member], of_vertex(rules_.rest, v, 0));
        }
        check_ends("`members`", [&](int e, int /*side*/, int v) {
            for (const int member : rules_.members[v]) claim(member, e, 1, rests[member]);
        });
    }

    void edges() {
        for (int e = 0; e < count(columns_.lane); ++e) claim(columns_.lane[e], e);
        check_claims("its lanes");
        for (int e = 0; rules_.max_size && e < count(color_); ++e) claim(0, e, *rules_.max_size);
        check_claims("`max_size`");
        for (int e = 0; rules_.spacing > 0 && e < count(color_); ++e) {
            const auto [u, v] = graph_.ends(e);
            claim(pair_key(std::min(u, v), std::max(u, v)), e, 1, rules_.spacing);
        }
        check_claims("`spacing`");
        for (int group = 0; group < count(rules_.conflicts); ++group) {
            for (const std::int64_t e : rules_.conflicts[group]) claim(group, static_cast<int>(e));
        }
        check_claims("`conflicts`");
    }

    /// No two edges may meet, so the claims at one vertex are disjoint. For two joined vertices,
    /// each claim at the one of lower degree is looked up among those at the other.
    void distance() {
        if (rules_.distance == 1) return;
        const std::vector<Claim> claims =
            check_ends("`distance`", [&](int e, int side, int /*v*/) { claim(ports(e)[side], e); });
        std::vector<int> starts(receiver(graph_.vertex_count()) + 1);
        for (const Claim& claim : claims) ++starts[claim.thing + 1];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        const auto at = [&](int port) {
            return Span<Claim>(claims.data() + starts[port], claims.data() + starts[port + 1]);
        };
        for (auto [u, v] : links()) {
            if (at(u).size() > at(v).size()) std::swap(u, v);
            for (const Claim& own : at(u)) {
                terminator_.spend(20);
                const Claim* next = std::lower_bound(at(v).begin(), at(v).end(),
                                                     Claim{v, free_after(own.edge), 0, 0, 0});
                const int other = next == at(v).begin() ? own.edge : next[-1].edge;
                require(other == own.edge || free_after(other) <= own.begin, "`distance`", other,
                        own.edge);
            }
        }
    }

    void order() {
        for (const auto& [first, second, lag] : rules_.before) {
            const auto e = static_cast<int>(first);
            const auto f = static_cast<int>(second);
            require(free_after(e, lag - 1) <= begin(f), "`before`", e, f);
        }
        // Takes the edges by their numbers, and notes at each vertex which lower one ends last.
        std::vector<std::pair<double, int>> numbered;
        for (int e = 0; e < count(rules_.sequence); ++e) {
            if (!std::isnan(rules_.sequence[e])) numbered.emplace_back(rules_.sequence[e], e);
        }
        std::sort(numbered.begin(), numbered.end());
        std::vector<int> last(numbered.empty() ? 0 : graph_.vertex_count(), none);
        auto lower = numbered.begin();
        for (const auto& [number, e] : numbered) {
            for (; lower->first < number; ++lower) {
                const int f = lower->second;
                for (const int v : ends(f)) {
                    if (last[v] == none || free_after(f) > free_after(last[v])) last[v] = f;
                }
            }
            for (const int v : ends(e)) {
                require(last[v] == none || free_after(last[v]) <= begin(e), "`sequence`", last[v],
                        e);
            }
            terminator_.spend(30);
        }
    }

private:
    void require(bool holds, const char* what, int e, int f) const {
        if (holds) return;
        throw Error(kind_, std::string("The times break ") + what + ".", {e, f});
    }
    static std::int64_t pair_key(std::int64_t a, int b) { return (a << 31) + b; }
    static int of_vertex(const std::vector<int>& values, int v, int otherwise) {
        return values.empty() ? otherwise : values[v % count(values)];
    }

    [[nodiscard]] std::array<int, 2> ends(int e) const {
        return {graph_.ends(e).u, graph_.ends(e).v};
    }
    /// Under `duplex`, receivers are numbered after all senders.
    [[nodiscard]] int receiver(std::int64_t v) const {
        return static_cast<int>(v + (rules_.duplex ? graph_.vertex_count() : 0));
    }
    [[nodiscard]] std::array<int, 2> ports(int e) const {
        return {graph_.ends(e).u, receiver(graph_.ends(e).v)};
    }
    /// The pairs that an edge or the `network` joins, without repeats.
    [[nodiscard]] std::vector<std::array<int, 2>> links() const {
        std::vector<std::array<int, 2>> links(color_.size());
        for (int e = 0; e < count(color_); ++e) links[e] = ports(e);
        for (const auto& [u, v] : rules_.network) {
            links.push_back({static_cast<int>(u), receiver(v)});
        }
        std::sort(links.begin(), links.end());
        links.erase(std::unique(links.begin(), links.end()), links.end());
        return links;
    }

    [[nodiscard]] double begin(int e) const { return columns_.start[e] - rules_.setup; }
    /// When `e` has ended and `pause` more classes have passed, less what rounding may have added.
    [[nodiscard]] double free_after(int e, int pause = 0) const {
        const int next = color_[e] + 1;
        const double waited =
            elapsed_[std::min(next + pause, count(elapsed_) - 1)] - elapsed_[next];
        return columns_.end[e] + waited - rounding_ * (1 + pause);
    }

    void claim(std::int64_t thing, int e, int capacity = 1, int pause = 0) {
        const bool takes_time = free_after(e, pause) > begin(e);
        if (takes_time) claims_.push_back({thing, begin(e), e, capacity, pause});
        terminator_.spend(30);
    }

    /// Sweeps over the claims made since the last call, and returns them in order. An edge that
    /// claims one thing twice, as a loop does its vertex, takes it once.
    std::vector<Claim> check_claims(const char* what) {
        std::sort(claims_.begin(), claims_.end());
        std::multimap<double, int> running;
        const Claim* previous = nullptr;
        for (const Claim& claim : claims_) {
            const Claim* before = std::exchange(previous, &claim);
            if (before == nullptr || before->thing != claim.thing) {
                running.clear();
            } else if (before->edge == claim.edge) {
                continue;
            }
            running.erase(running.begin(), running.upper_bound(claim.begin));
            const int other = running.empty() ? none : running.begin()->second;
            require(count(running) < claim.capacity, what, other, claim.edge);
            running.emplace(free_after(claim.edge, claim.pause), claim.edge);
            terminator_.spend(10);
        }
        return std::exchange(claims_, {});
    }

    /// Checks the claims that `make_claims(edge, side, vertex)` makes at the ends of all edges.
    template <class MakeClaims>
    std::vector<Claim> check_ends(const char* what, MakeClaims make_claims) {
        claims_.reserve(2 * color_.size());
        for (int e = 0; e < count(color_); ++e) {
            for (const int side : {0, 1}) make_claims(e, side, ends(e)[side]);
        }
        return check_claims(what);
    }

    const EdgeView& graph_;
    const Rules& rules_;
    const std::vector<int>& color_;
    const TimetableColumns& columns_;
    Terminator& terminator_;
    ErrorKind kind_;
    /// How long the first so many classes last together, each as long as its longest edge.
    std::vector<double> elapsed_{0.0};
    /// The most by which a time may be off: some units in the last place of the largest.
    double rounding_ = 0.0;
    std::vector<Claim> claims_;
};

}  // namespace

void check_times(const EdgeView& graph, const Rules& rules, const std::vector<int>& color,
                 const TimetableColumns& columns, Terminator& terminator, ErrorKind kind) {
    TimeChecker checker(graph, rules, color, columns, terminator, kind);
    checker.vertices();
    checker.edges();
    checker.distance();
    checker.order();
}

double check_starts(const EdgeView& graph, const WeightView& weights, const Rules& rules,
                    const std::vector<double>& start, ErrorKind kind, Terminator& terminator) {
    if (count(start) != graph.edge_count())
        throw Error(kind, "`start` must have a time for each edge.");
    TimetableColumns columns;
    columns.start = start;
    double makespan = 0.0;
    for (int e = 0; e < count(start); ++e) {
        if (!(start[e] >= rules.setup))
            throw Error(kind, "An edge must start at time 0 or later, and after its `setup`.", {e});
        makespan = std::max(makespan, columns.end.emplace_back(start[e] + weights[e]));
    }
    check_times(graph, rules, std::vector<int>(start.size()), columns, terminator, kind);
    return makespan;
}

}  // namespace mec
