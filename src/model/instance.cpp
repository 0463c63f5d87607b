#include "model/instance.h"

#include <mec/problem.h>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

#include "base/large_vectors.h"
#include "model/heaviest_first.h"

namespace mec {
namespace {

/// The constraints of `whole` on `part`, whose edges came from `edges`.
Constraints inherited(const Instance& whole, const Instance& part, const std::vector<EdgeId>& edges,
                      Terminator& terminator) {
    Constraints constraints;
    constraints.ports.resize(part.vertex_count());
    std::vector<EdgeId> sources;
    std::vector<std::pair<Resource, EdgeId>> uses;
    for (EdgeId e = 0; e < part.edge_count(); ++e) {
        const EdgeId source = edges[part.origin(e)];
        sources.push_back(source);
        constraints.ports[part.edge(e).u] = whole.ports(whole.edge(source).u);
        constraints.ports[part.edge(e).v] = whole.ports(whole.edge(source).v);
        for (const Resource r : whole.resources(source)) {
            // A chain may rest on edges that are not in the part.
            if (whole.source(r).scope != Scope::chain) uses.emplace_back(r, e);
        }
        terminator.spend(8 + 20 * Work{whole.resources(source).size()});
    }
    constraints.lists = whole.lists().of_edges(sources);
    constraints.keep_empty = whole.constraints().keep_empty;
    if (whole.order().size() > 0) {
        std::vector<EdgeId> ids(whole.edge_count(), none);
        for (EdgeId e = 0; e < count(sources); ++e) ids[sources[e]] = e;
        constraints.order = whole.order().of_edges(ids);
        terminator.spend(whole.edge_count() + 4 * Work{whole.order().size()});
    }
    std::sort(uses.begin(), uses.end());
    std::vector<EdgeId> users;
    for (int i = 0; i < count(uses); ++i) {
        const Resource r = uses[i].first;
        users.push_back(uses[i].second);
        if (i + 1 < count(uses) && uses[i + 1].first == r) continue;
        constraints.resources.add(whole.constraints().resources.source(r), whole.capacity(r),
                                  users);
        users.clear();
    }
    return constraints;
}

/// Past the last class that a list names, a class can move up unless it is next to an edge, or
/// within the distance that one keeps.
int find_horizon(const Instance& instance) {
    const Order& order = instance.order();
    std::int64_t classes = instance.lists().named();
    bool all_listed = true;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        int distance = 1;
        for (const OrderGroup t : order.of(e))
            distance = std::max({distance, order.gap(t), order.lag(t)});
        classes += distance;
        all_listed = all_listed && instance.lists().has_list(e);
    }
    if (all_listed) return std::max(1, instance.lists().named());
    return static_cast<int>(std::min<std::int64_t>(classes, highest_horizon(instance)));
}

Instance with_same_edges(const Instance& instance, std::vector<double> weights, double setup,
                         Terminator& terminator) {
    std::vector<Edge> edges(instance.edge_count());
    for (EdgeId e = 0; e < count(edges); ++e) edges[e] = instance.edge(e);
    return {instance.vertex_count(), std::move(edges), std::move(weights), setup, terminator};
}

}  // namespace

bool Constraints::are_matchings() const {
    for (Resource r = 0; r < resources.size(); ++r) {
        if (resources.source(r).scope != Scope::port) return false;
    }
    return std::all_of(ports.begin(), ports.end(), [](int number) { return number == 1; });
}

const Constraints Instance::no_constraints;

Instance::Instance(int vertex_count, std::vector<Edge> edges, std::vector<double> weights,
                   double setup, Terminator& terminator)
    : edges_(std::move(edges)), weights_(std::move(weights)), setup_(setup) {
    const int used_vertices = renumber_vertices(vertex_count, terminator);
    origins_ = sort_heaviest_first(edges_, weights_, terminator);
    index_incidence(used_vertices, terminator);
    least_classes_ = max_degree_;
}

void Instance::constrain(Constraints constraints, Terminator& terminator) {
    constraints.resources.index(edge_count(), terminator);
    constraints.order.index(edge_count(), terminator);
    constraints_ = std::make_shared<const Constraints>(std::move(constraints));
    least_classes_ = std::min(1, edge_count());
    size_resource_ = none;
    for (Resource r = 0; r < resource_count(); ++r) {
        if (source(r).scope == Scope::all) size_resource_ = r;
        least_classes_ = std::max(least_classes_, 1 + (count(users(r)) - 1) / capacity(r));
    }
    const bool ordered = order().size() > 0 || (constraints_->keep_empty && lists().any());
    horizon_ = ordered ? find_horizon(*this) : 0;
    keeps_empty_ =
        ordered && (constraints_->keep_empty || (!lists().any() && order().longest() == 1));
}

bool Instance::matchings() const {
    const std::vector<int>& ports = constraints().ports;
    return std::all_of(ports.begin(), ports.end(), [](int number) { return number == 1; });
}

int Instance::renumber_vertices(int vertex_count, Terminator& terminator) {
    std::vector<bool> used(vertex_count);
    for (const Edge& edge : edges_) {
        used[edge.u] = true;
        used[edge.v] = true;
        terminator.spend();
    }
    const auto used_count = static_cast<int>(std::count(used.begin(), used.end(), true));
    if (used_count == vertex_count) return used_count;

    std::vector<Vertex> number(vertex_count, none);
    for (Vertex v = 0, next = 0; v < vertex_count; ++v) {
        if (used[v]) number[v] = next++;
    }
    for (Edge& edge : edges_) {
        edge = {number[edge.u], number[edge.v]};
        terminator.spend();
    }
    return used_count;
}

void Instance::index_incidence(int vertex_count, Terminator& terminator) {
    offsets_ = large_vector<int>(vertex_count + 1);
    for (const Edge& edge : edges_) {
        ++offsets_[edge.u];
        ++offsets_[edge.v];
        terminator.spend();
    }
    max_degree_ = *std::max_element(offsets_.begin(), offsets_.end());
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());

    // Filling each list from its end leaves every offset at the start of its list.
    resize_in_steps(incident_, 2 * edges_.size(), terminator);
    for (EdgeId e = edge_count() - 1; e >= 0; --e) {
        incident_[--offsets_[edges_[e].u]] = e;
        incident_[--offsets_[edges_[e].v]] = e;
        terminator.spend();
    }
}

Instance subinstance(const Instance& instance, const std::vector<EdgeId>& edges,
                     Terminator& terminator) {
    std::vector<Edge> ends;
    std::vector<double> weights;
    ends.reserve(edges.size());
    weights.reserve(edges.size());
    for (const EdgeId e : edges) {
        ends.push_back(instance.edge(e));
        weights.push_back(instance.weight(e));
    }
    Instance part(instance.vertex_count(), std::move(ends), std::move(weights), instance.setup(),
                  terminator);
    if (!instance.plain()) part.constrain(inherited(instance, part, edges, terminator), terminator);
    return part;
}

Instance with_unit_weights(const Instance& instance, Terminator& terminator) {
    Instance unit =
        with_same_edges(instance, std::vector<double>(instance.edge_count(), 1.0), 0.0, terminator);
    if (!instance.plain()) unit.constrain(instance.constraints(), terminator);
    return unit;
}

Instance without_numbering(const Instance& instance, Terminator& terminator) {
    std::vector<double> weights(instance.edge_count());
    for (EdgeId e = 0; e < count(weights); ++e) weights[e] = instance.weight(e);
    Instance rest = with_same_edges(instance, std::move(weights), instance.setup(), terminator);
    const Constraints& all = instance.constraints();
    if (!all.are_matchings()) rest.constrain({all.ports, all.resources, {}}, terminator);
    return rest;
}

Instance with_own_numbers(Instance instance, Terminator& terminator) {
    if (instance.ordered() || !instance.lists().any()) return instance;
    Constraints constraints = instance.constraints();
    constraints.lists = constraints.lists.numbered_from(0);
    instance.constrain(std::move(constraints), terminator);
    return instance;
}

bool is_vertex_coloring(const Instance& instance, Work most_mean_users) {
    constexpr Work least_uses_per_edge = 4;
    constexpr Work most_visits = 200'000'000;
    constexpr Work most_pairs = 30'000'000;
    const Work edges = instance.edge_count();
    if (instance.numbered() || instance.use_count() < least_uses_per_edge * edges) return false;
    Work visits = 0;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        const Work users = count(instance.users(r));
        if (instance.capacity(r) == 1) visits += users * users;
        // The limit of an odd component follows from the ports.
        const Source source = instance.source(r);
        if (instance.capacity(r) > 1 && (source.scope != Scope::port || source.key != none))
            return false;
    }
    return visits <= std::min(most_visits, most_mean_users * instance.use_count()) &&
           std::min(visits, edges * edges) <= most_pairs;
}

int highest_horizon(const Instance& instance) {
    return std::max(static_cast<int>(rule_size_limit), instance.edge_count());
}

int color_limit(const Instance& instance) {
    if (instance.ordered()) return instance.horizon();
    return instance.lists().named() + first_fit_classes(instance);
}

int first_fit_classes(const Instance& instance) {
    std::int64_t most = 0;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        if (instance.lists().has_list(e)) continue;
        // One more than the classes in which the other edges can fill one of its resources.
        std::int64_t classes = 1;
        for (const Resource r : instance.resources(e)) {
            const int others = count(instance.users(r)) - 1;
            classes += instance.plain() ? others : others / instance.capacity(r);
        }
        most = std::max(most, classes);
    }
    return static_cast<int>(std::min<std::int64_t>(most, instance.edge_count()));
}

}  // namespace mec
