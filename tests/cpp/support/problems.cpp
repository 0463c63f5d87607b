#include "support/problems.h"

#include <algorithm>
#include <iomanip>

#include "api/input.h"

namespace mec::test {

void Problem::add(Vertex u, Vertex v, double weight) {
    vertex_count = std::max({vertex_count, u + 1, v + 1});
    edges.push_back({u, v});
    weights.push_back(weight);
}

EdgeView Problem::graph() const {
    return {vertex_count, count(edges), directed, [ends = edges](int e) { return ends[e]; }};
}

Instance Problem::instance() const {
    Terminator terminator;
    return make_instance(graph(), weights, rules, terminator);
}

Result Problem::solve(Options options) const {
    options.rules = rules;
    return max_edge_coloring(graph(), weights, options);
}

Result Problem::solve(Method method) const {
    Options options;
    options.method = method;
    return solve(options);
}

std::ostream& operator<<(std::ostream& out, const Problem& problem) {
    out << std::setprecision(17) << "duplex " << problem.rules.duplex << ", setup "
        << problem.rules.setup << ", edges";
    for (int e = 0; e < count(problem.edges); ++e) {
        out << ' ' << problem.edges[e].u << '-' << problem.edges[e].v << ':' << problem.weights[e];
    }
    const auto print = [&](const auto& values) {
        out << " {";
        for (const auto value : values) out << ' ' << value;
        out << " }";
    };
    const Rules& rules = problem.rules;
    out << ", max_size " << rules.max_size.value_or(0) << ", distance " << rules.distance
        << ", balance " << rules.balance << ", ports";
    print(rules.ports);
    out << ", conflicts";
    for (const auto& group : rules.conflicts) print(group);
    const auto print_lists = [&](const char* rule, const auto& lists) {
        out << ", " << rule;
        for (int i = 0; i < count(lists); ++i) {
            const auto& list = lists[i];
            if (!list) continue;
            out << ' ' << i;
            print(*list);
        }
    };
    print_lists("allowed", rules.allowed);
    print_lists("available", rules.available);
    out << ", before";
    for (const auto& [e, f, lag] : rules.before) out << ' ' << e << '+' << lag << "<=" << f;
    out << ", network";
    for (const auto& [u, v] : rules.network) out << ' ' << u << '-' << v;
    out << ", spacing " << rules.spacing << ", keep_empty " << keeps_empty(rules) << ", rest";
    print(rules.rest);
    out << ", sequence";
    print(rules.sequence);
    return out;
}

Problem as_problem(const Instance& instance) {
    Problem problem;
    problem.rules.setup = instance.setup();
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        problem.add(instance.edge(e).u, instance.edge(e).v, instance.weight(e));
    }
    return problem;
}

Problem random_multigraph(Random& random, int vertices, int edges, int max_weight) {
    Problem problem;
    for (int e = 0; e < edges; ++e) {
        const Vertex u = random.below(vertices);
        const Vertex v = (u + random.between(1, vertices - 1)) % vertices;
        problem.add(u, v, random.between(1, max_weight));
    }
    return problem;
}

Problem random_simple_graph(Random& random, int vertices, int edges, int max_weight) {
    std::vector<Edge> pairs = complete_graph(vertices).edges;
    random.shuffle(pairs);
    pairs.resize(std::min(edges, count(pairs)));
    Problem problem;
    for (const Edge& pair : pairs) problem.add(pair.u, pair.v, random.between(1, max_weight));
    return problem;
}

Problem random_bipartite(Random& random, int left, int right, int edges, int max_weight) {
    Problem problem;
    for (int e = 0; e < edges; ++e) {
        const Vertex u = random.below(left);
        const Vertex v = left + random.below(right);
        problem.add(u, v, random.between(1, max_weight));
    }
    return problem;
}

Problem random_tree(Random& random, int edges, int max_weight) {
    Problem problem;
    for (Vertex v = 1; v <= edges; ++v) {
        const Vertex parent = random.below(v);
        problem.add(parent, v, random.between(1, max_weight));
    }
    return problem;
}

Problem gravity_matrix(Random& random, int ports) {
    Problem problem;
    problem.vertex_count = 2 * ports;
    std::vector<int> masses(problem.vertex_count);
    for (int& mass : masses) mass = random.between(5, 100);
    for (Vertex u = 0; u < ports; ++u) {
        for (Vertex v = ports; v < 2 * ports; ++v) problem.add(u, v, masses[u] * masses[v]);
    }
    return problem;
}

Problem complete_graph(int vertices) {
    Problem problem;
    for (Vertex u = 0; u < vertices; ++u) {
        for (Vertex v = u + 1; v < vertices; ++v) problem.add(u, v);
    }
    return problem;
}

Problem petersen_graph() {
    Problem problem;
    for (Vertex v = 0; v < 5; ++v) {
        problem.add(v, (v + 1) % 5);
        problem.add(v, v + 5);
        problem.add(v + 5, (v + 2) % 5 + 5);
    }
    return problem;
}

}  // namespace mec::test
