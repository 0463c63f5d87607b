// Checks a maxedgecolor certificate: that its coloring keeps its rules and has its cost, and that
// no coloring costs less than its bound. It trusts nothing in the file, and counts in whole
// numbers. docs/certificates.md in the package's sources has the format, and why it is sound.
//
//     c++ -std=c++17 -O2 check_certificate.cpp -o check_certificate && ./check_certificate FILE
#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <set>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <vector>

namespace mec::checker {

__extension__ using Whole = __int128;
using Edges = std::vector<int>;

// No sum overflows: it has fewer than 2^31 terms below 2^95, or fewer than 2^29 terms below 2^97.
constexpr Whole most_weight = Whole{1} << 93;
constexpr Whole most_multiplier = Whole{1} << 96;
constexpr Whole most_total = Whole{1} << 123;
constexpr int most_count = 2'147'483'647;
constexpr int most_edges = 200'000'000;
constexpr int most_depth = 500;
constexpr int lift_bits = 28;

using Refusal = std::domain_error;

inline std::string decimal(Whole n) {
    return (n >= 10 ? decimal(n / 10) : "") + static_cast<char>('0' + n % 10);
}

constexpr auto size_of = [](const auto& items) { return static_cast<int>(items.size()); };

/// A line is a keyword and whole numbers. Blank lines, and all after a `#`, mean nothing.
class Reader {
public:
    explicit Reader(std::istream& in) : in_(in) {}

    void require(bool holds, std::string_view why) const {
        if (!holds) throw Refusal("Line " + decimal(line > 0 ? line : 1) + ": " + std::string(why));
    }
    /// Starts on the next line if that has this keyword.
    bool take(std::string_view keyword) {
        if (taken_) require(next_line(), "The file is cut short.");
        return taken_ = keyword_ == keyword;
    }
    Reader& expect(const std::string& keyword) {
        require(take(keyword), "A line `" + keyword + "` must come here.");
        return *this;
    }
    bool more() {
        while (at_ < text_.size() && is_blank(text_[at_])) ++at_;
        return at_ < text_.size();
    }
    Whole whole(Whole least, Whole most) {
        require(more(), "A number is missing.");
        Whole value = 0;
        for (const char digit : word()) {
            require(digit >= '0' && digit <= '9', "A number must be whole, and have no sign.");
            if (value <= most) value = 10 * value + (digit - '0');
        }
        require(value >= least, "A number is too small, or out of order.");
        require(value <= most, "A number is too large.");
        return value;
    }
    int count(Whole least, int most = most_count) { return static_cast<int>(whole(least, most)); }
    /// The rest of the line, which must ascend from 1 to at most `most`, each less 1.
    std::vector<int> list(int most) {
        std::vector<int> ids;
        while (more()) ids.push_back(count(ids.empty() ? 1 : Whole{ids.back()} + 2, most) - 1);
        return ids;
    }
    bool next_line() {
        require(!more(), "The line is too long.");
        while (!more()) {
            if (!std::getline(in_, text_)) return false;
            if (++line == 1 && text_.rfind("\xEF\xBB\xBF", 0) == 0) text_.erase(0, 3);
            text_.erase(std::min(text_.find('#'), text_.size()));
            at_ = 0;
        }
        keyword_ = word();
        listen(text_);
        require(!in_.eof() || keyword_ == "end" || line == 1, "The file ends within a line.");
        return true;
    }

    /// Hears each line, and an empty one now and then in a long step. It may throw.
    std::function<void(const std::string&)> listen = [](const std::string&) {};
    long long line = 0;

private:
    static bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r'; }
    std::string_view word() {
        const std::size_t first = at_;
        while (at_ < text_.size() && !is_blank(text_[at_])) ++at_;
        return {text_.data() + first, at_ - first};
    }

    std::istream& in_;
    std::string text_, keyword_;
    std::size_t at_ = 0;
    bool taken_ = true;
};

/// The problem and its coloring. Each rule is tested on the coloring as it is read. A resource is
/// a set of edges of which a class holds at most so many, its capacity. A price includes the setup.
class Problem {
public:
    explicit Problem(Reader& in) : in_(in) {
        in.expect("maxedgecolor_certificate").require(in.count(0) == 1, "The format is unknown.");
        unit = {in.expect("unit").whole(1, most_weight), in.whole(1, most_weight)};
        exponent = in.take("doubled") ? in.count(1) : in.take("halved") ? -in.count(1) : 0;
        read_graph();
        read_limits();
        read_order();
        read_cost();
    }

    std::pair<Whole, Whole> unit;  ///< Prices count in this fraction, times 2^exponent.
    int exponent = 0;
    Edges all_edges;
    std::vector<Whole> prices;
    std::vector<std::pair<int, int>> ends;  ///< Ports: v, or under `duplex` -v for v's receiver.
    std::vector<std::u32string> uses;       ///< Each edge's resources. A few take no allocation.
    std::vector<int> capacities;  ///< Of the rules' resources, of which the ports come first.
    std::size_t port_count = 0;
    int slots = 0;  ///< No coloring has more classes.
    Whole cost = 0;
    Reader& in_;

private:
    void read_graph() {
        const Whole setup = in_.expect("setup").whole(0, most_weight);
        duplex_ = in_.take("duplex");
        while (in_.take("edge")) {
            const int e = size_of(ends);
            in_.require(e < most_edges, "There are too many edges.");
            const int from = in_.count(1);
            const int to = duplex_ ? -in_.count(1) : in_.count(1);
            all_edges.push_back(e);
            ends.emplace_back(from, to);
            prices.push_back(setup + in_.whole(0, most_weight));
            ports_[from].push_back(e);
            if (to != from) ports_[to].push_back(e);
        }
        uses.resize(ends.size());
        const int most_colors = in_.take("max_colors") ? in_.count(0) : most_count;
        slots = std::min(most_colors, size_of(ends));
        in_.expect("coloring");
        while (classes_.size() < ends.size()) classes_.push_back(in_.count(1, most_colors));
        std::unordered_map<int, int> ids;
        for (const int c : classes_) ids_.push_back(ids.try_emplace(c, size_of(ids)).first->second);
        loads_.resize(ids.size());
    }

    void read_limits() {
        const bool far = in_.expect("distance").count(1, 2) == 2;
        in_.expect("ports");
        const auto ports = by_vertex(1);
        for (const auto& [v, edges] : ports_) add(edges, far ? 1 : ports(v));
        port_count = capacities.size();
        std::set<std::pair<int, int>> links;
        for (const auto& [u, v] : ends) {
            if (far && links.insert(std::minmax(u, v)).second) join(u, v);
        }
        while (far && in_.take("network")) {
            const int from = in_.count(1);
            join(from, duplex_ ? -in_.count(1) : in_.count(1));
        }
        if (in_.take("max_size")) add(all_edges, in_.count(1));
        while (in_.take("conflict")) add(in_.list(size_of(ends)), 1);
    }

    void read_order() {
        while (in_.take("allowed")) keep_within({edge()});
        while (in_.take("available")) keep_within(at_vertex(in_.count(1)));
        while (in_.take("before")) {
            const int first = classes_[edge()];
            const int second = classes_[edge()];
            in_.require(second - first >= in_.count(0), broken);
        }
        if (in_.take("sequence")) read_sequence();
        if (in_.take("rest")) {
            const auto rest = by_vertex(0);
            for (const auto& port : ports_) keep_apart(rest(port.first), at_vertex(port.first));
        }
        if (in_.take("spacing")) {
            const int spacing = in_.count(1);
            std::map<std::pair<int, int>, Edges> pairs;
            for (int e = 0; e < size_of(ends); ++e) {
                pairs[std::minmax({ends[e].first, std::abs(ends[e].second)})].push_back(e);
            }
            for (const auto& pair : pairs) keep_apart(spacing, pair.second);
        }
        while (in_.take("apart")) {
            const int gap = in_.count(1);
            keep_apart(gap, in_.list(size_of(ends)));
        }
    }

    void read_cost() {
        std::vector<Whole> heaviest(loads_.size());
        for (const int e : all_edges) heaviest[ids_[e]] = std::max(heaviest[ids_[e]], prices[e]);
        for (const Whole price : heaviest) cost += price;
        if (in_.take("keep_empty") && !ends.empty()) {
            const int empty = *std::max_element(classes_.begin(), classes_.end()) - size_of(loads_);
            cost += empty * *std::min_element(prices.begin(), prices.end());
        }
        in_.require(in_.expect("cost").whole(0, most_total) == cost, "The cost is wrong.");
    }

    /// By class and then by falling rank, the ranks at a vertex must never fall. 0 is no rank.
    void read_sequence() {
        std::vector<int> ranks;
        while (ranks.size() < ends.size()) ranks.push_back(in_.count(0));
        for (const auto& port : ports_) {
            std::set<std::pair<int, int>> turns;
            for (const int e : at_vertex(port.first)) {
                if (ranks[e] > 0) turns.emplace(classes_[e], -ranks[e]);
            }
            const auto rises = [](const auto& a, const auto& b) { return a.second < b.second; };
            in_.require(std::is_sorted(turns.rbegin(), turns.rend(), rises), broken);
        }
    }

    /// Reads a value for all vertices, and then pairs of a vertex and a value of its own.
    std::function<int(int)> by_vertex(int least) {
        std::map<int, int> values{{0, in_.count(least)}};
        while (in_.more()) {
            const int vertex = in_.count(1);
            in_.require(values.emplace(vertex, in_.count(least)).second, "A vertex comes twice.");
        }
        return [values](int v) { return values.at(values.count(std::abs(v)) ? std::abs(v) : 0); };
    }

    void keep_apart(int gap, Edges edges) {
        if (gap == 0) return;
        for (int& e : edges) e = classes_[e];
        std::sort(edges.begin(), edges.end());
        for (int i = 1; i < size_of(edges); ++i) in_.require(edges[i] - edges[i - 1] > gap, broken);
    }
    void keep_within(const Edges& edges) {
        const std::vector<int> list = in_.list(most_count);
        for (const int e : edges) {
            in_.require(std::binary_search(list.begin(), list.end(), classes_[e] - 1), broken);
        }
    }
    void add(const Edges& edges, int capacity) {
        in_.listen("");
        for (const int e : edges) in_.require(++loads_[ids_[e]] <= capacity, broken);
        for (const int e : edges) loads_[ids_[e]] = 0;
        for (const int e : edges) uses[e].push_back(size_of(capacities));
        capacities.push_back(capacity);
        in_.require((entries_ += edges.size()) < 4 * ends.size() + most_edges, "Too many rules.");
    }
    /// Where all edges at one port end at the other, that other's resource says it all.
    void join(int u, int v) {
        const Edges edges = at_either(u, v);
        if (edges.size() > std::max(at(u).size(), at(v).size())) add(edges, 1);
    }
    const Edges& at(int v) const { return ports_.at(ports_.count(v) > 0 ? v : 0); }
    Edges at_either(int u, int v) const {
        Edges all;
        std::set_union(at(u).begin(), at(u).end(), at(v).begin(), at(v).end(), back_inserter(all));
        return all;
    }
    Edges at_vertex(int v) { return at_either(v, -v); }
    int edge() { return in_.count(1, size_of(ends)) - 1; }

    static constexpr const char* broken = "The coloring breaks this rule.";
    bool duplex_ = false;
    std::size_t entries_ = 0;
    std::unordered_map<int, Edges> ports_{{0, {}}};  ///< 0 stands for any without an edge.
    /// Each edge's class, the same in numbers without gaps, and by those a count that is kept at 0.
    std::vector<int> classes_, ids_, loads_;
};

/// Follows the proof. Slot i is the i-th heaviest class, and an empty one has the price 0.
class Proof : public Problem {
public:
    explicit Proof(Problem problem) : Problem(std::move(problem)), next_(all_edges) {
        for (const Whole price : prices) top_ = std::max(top_, price);
        ranges_.assign(slots, {0, top_});
        bound = in_.expect("bound").whole(0, cost);
        read_case(0);
        in_.expect("end").require(!in_.next_line(), "Nothing may follow the end.");
    }

    Whole bound = 0;

private:
    struct Range {
        Whole least, most;
    };

    void read_case(int depth) {
        in_.require(depth <= most_depth, "The splits are nested too deep.");
        const std::size_t inherited = resources_.size();
        while (in_.take("resource")) {
            const int capacity = in_.count(1, most_edges);
            const Edges edges = in_.list(size_of(next_));
            in_.require(holds(edges, capacity), "A class may hold more of these edges.");
            resources_.emplace_back(edges, capacity);
        }
        if (in_.take("split_class")) {
            Range& range = ranges_[in_.count(1, slots) - 1];
            const Range before = range;
            const Whole price = in_.whole(1, top_);
            range = {before.least, std::min(before.most, price - 1)};
            read_case(depth + 1);
            range = {std::max(before.least, price), before.most};
            read_case(depth + 1);
            range = before;
        } else if (in_.take("split_pair")) {
            const Edges pair = in_.list(size_of(next_));
            in_.require(pair.size() == 2 && !together(pair[0], pair[1]), "This is no open pair.");
            std::swap(next_[pair[0]], next_[pair[1]]);  // Joins two cycles, or parts them again.
            read_case(depth + 1);
            std::swap(next_[pair[0]], next_[pair[1]]);
            for (const int e : pair) uses[e].push_back(size_of(capacities));
            capacities.push_back(1);
            read_case(depth + 1);
            for (const int e : pair) uses[e].pop_back();
            capacities.pop_back();
        } else {
            read_leaf();
        }
        resources_.resize(inherited);
    }

    /// The edges that share a class with `e` in this case, after those in `edges`.
    [[nodiscard]] Edges group(int e, Edges edges = {}) const {
        for (int mate = next_[e]; mate != e; mate = next_[mate]) edges.push_back(mate);
        edges.push_back(e);
        return edges;
    }
    [[nodiscard]] bool together(int e, int f) const {
        const Edges mates = group(e);
        return std::find(mates.begin(), mates.end(), f) != mates.end();
    }
    /// Whether the edges are in one group, or their groups together keep every capacity.
    [[nodiscard]] bool may_share(int e, int f) const {
        std::map<char32_t, int> loads;
        for (const int mate : group(e, group(f))) {
            for (const char32_t r : uses[mate]) {
                if (++loads[r] > capacities[r]) return together(e, f);
            }
        }
        return true;
    }
    [[nodiscard]] Whole group_price(int e) const {
        Whole price = 0;
        for (const int mate : group(e)) price = std::max(price, prices[mate]);
        return price;
    }

    /// They lie in a rule's resource, or have too few ports, or exclude each other in pairs.
    bool holds(const Edges& edges, int capacity) {
        if (size_of(edges) <= capacity) return true;
        for (const char32_t r : uses[edges[0]]) {
            const auto has = [&](int e) { return uses[e].find(r) < uses[e].size(); };
            if (capacities[r] <= capacity && all_of(edges.begin(), edges.end(), has)) return true;
        }
        std::unordered_map<char32_t, Edges> users;  // Of each resource, by place in `edges`.
        int room = 0;                               // The most that they have in one class.
        for (int i = 0; i < size_of(edges); ++i) {
            for (const char32_t r : uses[edges[i]]) users[r].push_back(i);
            if (ends[edges[i]].first == ends[edges[i]].second) ++room;
        }
        for (const auto& [r, places] : users) {
            if (r < port_count) room += std::min(size_of(places), capacities[r]);
        }
        std::vector<int> met(edges.size(), -1);  // The last to share a resource of capacity 1.
        for (int i = 0; i < size_of(edges) && room / 2 > capacity; ++i) {
            in_.listen("");
            for (const char32_t r : uses[edges[i]]) {
                if (capacities[r] > 1) continue;
                for (auto j = users[r].begin(); *j < i; ++j) met[*j] = i;
            }
            for (int j = 0; j < i; ++j) {
                if (met[j] < i && may_share(edges[i], edges[j])) return false;
            }
        }
        return true;
    }

    void read_leaf() {
        const Whole scale = in_.expect("leaf").whole(1, most_multiplier / std::max<Whole>(top_, 1));
        for (tiers_ = {top_}; in_.more();) tiers_.push_back(in_.whole(0, tiers_.back() - 1));
        std::vector<Whole> margins;  // Of a class on each tier, over what its edges pay at most.
        for (const Whole tier : tiers_) margins.push_back(tier * scale);
        std::vector<Range> ranges = ranges_;
        ranges.push_back({-1, -1});  // One more slot than there is, which no price fits.
        std::vector<std::vector<std::pair<int, Whole>>> rows;  // Tiers and their multipliers.
        std::map<int, std::vector<int>> rows_of;               // For each edge that has any.
        while (in_.take("use")) {
            const auto& [edges, capacity] = resources_[in_.count(1, size_of(resources_)) - 1];
            raise_floor(ranges, edges, capacity);
            for (rows.emplace_back(); in_.more();) {
                const int tier = in_.count(1, size_of(tiers_)) - 1;
                rows.back().emplace_back(tier, in_.whole(0, most_multiplier));
                margins[tier] -= capacity * rows.back().back().second;
                in_.require(margins[tier] >= -most_multiplier, "The multipliers are too large.");
            }
            for (const int e : edges) {
                if (!rows.back().empty()) rows_of[e].push_back(size_of(rows) - 1);
            }
        }
        in_.expect("sum");
        if (!tighten(ranges)) return;  // The case has no coloring.
        Whole sum = 0, margin = 0;
        for (int i = 0; i < slots; ++i) {
            const auto [least, most] = ranges[i];
            const bool same = i > 0 && least == ranges[i - 1].least && most == ranges[i - 1].most;
            sum += margin = same ? margin : lowest(margins, least, most, least * scale);
        }
        while (!rows_of.empty()) {
            const int e = rows_of.begin()->first;
            std::vector<Whole> dual_costs(tiers_.size());
            for (const int mate : group(e)) {
                for (const int row : rows_of[mate]) {
                    for (const auto& [tier, multiplier] : rows[row]) dual_costs[tier] += multiplier;
                }
                rows_of.erase(mate);
            }
            sum += lowest(dual_costs, group_price(e), top_, 0);
            in_.listen("");
        }
        in_.require((sum + scale - 1) / scale >= bound, "This leaf proves less than the bound.");
    }

    /// The i * capacity + 1 heaviest edges of a resource do not fit in i classes.
    void raise_floor(std::vector<Range>& ranges, const Edges& edges, int capacity) const {
        std::vector<Whole> sorted;
        for (const int e : edges) sorted.push_back(group_price(e));
        std::sort(sorted.rbegin(), sorted.rend());
        for (int i = 0; i < size_of(ranges) && i * capacity < size_of(edges); ++i) {
            ranges[i].least = std::max(ranges[i].least, sorted[i * capacity]);
        }
    }
    /// No slot is heavier than the one before. Tells whether each range still has a price.
    static bool tighten(std::vector<Range>& ranges) {
        for (int i = 1, j = size_of(ranges) - 2; j >= 0; ++i, --j) {
            ranges[i].most = std::min(ranges[i].most, ranges[i - 1].most);
            ranges[j].least = std::max(ranges[j].least, ranges[j + 1].least);
        }
        return std::all_of(ranges.begin(), ranges.end(), [](Range r) { return r.least <= r.most; });
    }

    /// No more than the least, from `least` to `most`, of the function that has `values` on the
    /// tiers, is linear between them, and is at least `below` under the last.
    [[nodiscard]] Whole lowest(const std::vector<Whole>& values, Whole least, Whole most,
                               Whole below) const {
        Whole low = least < tiers_.back() ? below : most_total;
        for (int t = 0; t < size_of(tiers_) && tiers_[t] >= least; ++t) {
            const bool last = t + 1 == size_of(tiers_);
            const Whole next = last ? tiers_[t] - 1 : tiers_[t + 1];
            if (next < most) low = std::min(low, values[t]);
            if (last || next >= least) continue;
            // From a little below `least`: the range only grows.
            const Whole lift = ((least - next) << lift_bits) / (tiers_[t] - next);
            const Whole rise = values[t] - values[t + 1];
            const Whole rest = ((rise & ((1 << lift_bits) - 1)) * lift) >> lift_bits;
            low = std::min(low, values[t + 1] + (rise >> lift_bits) * lift + rest);
        }
        return low;
    }

    std::vector<int> next_;      ///< Each group is a cycle.
    Whole top_ = 0;              ///< The highest price.
    std::vector<Range> ranges_;  ///< Of each slot's price, by the splits above this case.
    std::vector<std::pair<Edges, int>> resources_;
    std::vector<Whole> tiers_;
};

}  // namespace mec::checker

#ifndef MEC_CHECKER_WITHOUT_MAIN
int main(int argc, char** argv) try {
    using namespace mec::checker;
    std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
    if (!file) throw std::runtime_error("Give one argument: a certificate that can be read.");
    Reader in(file);
    const Proof proof{Problem(in)};
    std::cout << (proof.bound == proof.cost ? "optimal" : "valid") << ": cost "
              << decimal(proof.cost) << ", lower bound " << decimal(proof.bound) << ", unit "
              << decimal(proof.unit.first) << '/' << decimal(proof.unit.second) << " * 2^"
              << proof.exponent << std::endl;
    return std::cout ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << "refused: " << error.what() << '\n';
    return 1;
}
#endif
