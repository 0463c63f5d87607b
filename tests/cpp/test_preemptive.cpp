#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

#include "adapters/glpk_program.h"
#include "support/catch.h"
#include "support/problems.h"

using namespace mec;
using namespace mec::test;

namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

PreemptiveResult split(const Problem& problem, PreemptiveOptions options = {}) {
    options.duplex = problem.rules.duplex;
    options.setup = problem.rules.setup;
    return preemptive_schedule(problem.graph(), problem.weights, options);
}

/// With loops, and under `duplex` at times.
Problem small_problem(Random& random, int most_edges, int max_weight) {
    Problem problem;
    problem.vertex_count = random.between(3, 5);
    problem.rules.duplex = random.one_in(3);
    for (int e = random.between(3, most_edges); e > 0; --e) {
        problem.add(random.below(problem.vertex_count), random.below(problem.vertex_count),
                    random.between(0, max_weight));
    }
    problem.rules.setup = std::vector<double>{0.0, 0.1, 0.5, 1.0, 4.0}[random.below(5)];
    return problem;
}

/// Each as a set of edges.
std::vector<unsigned> maximal_matchings(const Problem& problem) {
    const auto is_matching = [&](unsigned set) {
        unsigned used = 0;
        for (int e = 0; e < count(problem.edges); ++e) {
            const auto [u, v] = problem.edges[e];
            const unsigned ports = 1U << u | 1U << (problem.rules.duplex ? v + 16 : v);
            if ((set >> e & 1U) == 0) continue;
            if ((used & ports) != 0) return false;
            used |= ports;
        }
        return true;
    };
    std::vector<unsigned> found;
    for (unsigned set = (1U << problem.edges.size()) - 1; set > 0; --set) {
        const auto holds = [set](unsigned other) { return (other & set) == set; };
        if (is_matching(set) && std::none_of(found.begin(), found.end(), holds)) {
            found.push_back(set);
        }
    }
    return found;
}

/// Tries every first round of a whole length, and every way to share the weights among switches.
class WholeOracle {
public:
    explicit WholeOracle(const Problem& problem)
        : matchings_(maximal_matchings(problem)), setup_(problem.rules.setup) {}

    double on_one(const std::vector<double>& left) {
        const double most = *std::max_element(left.begin(), left.end());
        if (most == 0.0) return 0.0;
        if (const auto known = costs_.find(left); known != costs_.end()) return known->second;
        double least = infinity;
        for (const unsigned matching : matchings_) {
            std::vector<double> rest = left;
            for (int length = 1; length <= most; ++length) {
                for (int e = 0; e < count(rest); ++e) {
                    rest[e] = std::max(0.0, rest[e] - (matching >> e & 1U));
                }
                if (rest != left) least = std::min(least, setup_ + length + on_one(rest));
            }
        }
        return costs_[left] = least;
    }

    double on_two(std::vector<double> first, std::vector<double> second, int e = 0) {
        if (e == count(first)) return std::max(on_one(first), on_one(second));
        double least = infinity;
        for (; first[e] >= 0.0; --first[e], ++second[e]) {
            least = std::min(least, on_two(first, second, e + 1));
        }
        return least;
    }

private:
    std::vector<unsigned> matchings_;
    double setup_;
    std::map<std::vector<double>, double> costs_;
};

/// Tries every set of matchings, with the best lengths for it.
double fractional_optimum(const Problem& problem) {
    const std::vector<unsigned> matchings = maximal_matchings(problem);
    LinearProgram program;
    for (const double weight : problem.weights) program.add_row(Range::at_least(weight));
    for (const unsigned matching : matchings) {
        std::vector<Term> terms;
        for (int e = 0; e < count(problem.edges); ++e) {
            if ((matching >> e & 1U) != 0) terms.push_back({e, 1.0});
        }
        program.add_column(1.0, {}, terms);
    }
    double least = infinity;
    Terminator terminator;
    for (unsigned set = 0; set < 1U << matchings.size(); ++set) {
        double setups = 0.0;
        for (int m = 0; m < count(matchings); ++m) {
            const bool used = (set >> m & 1U) != 0;
            program.set_column_range(m, used ? Range::at_least(0.0) : Range::exactly(0.0));
            setups += used ? problem.rules.setup : 0.0;
        }
        if (program.solve(terminator) != LinearProgram::Status::optimal) continue;
        least = std::min(least, program.objective() + setups);
    }
    return least;
}

/// The largest load, or the time that the densest odd set needs. The graph has no loops.
double edmonds_length(const Problem& problem) {
    double length = 0.0;
    for (unsigned set = 1; set < 1U << problem.vertex_count; ++set) {
        int size = 0;
        for (unsigned rest = set; rest != 0; rest &= rest - 1) ++size;
        if (size % 2 == 0) continue;
        double sum = 0.0;
        for (int e = 0; e < count(problem.edges); ++e) {
            const unsigned ends =
                (set >> problem.edges[e].u & 1U) + (set >> problem.edges[e].v & 1U);
            if (ends == (size == 1 ? 1U : 2U)) sum += problem.weights[e];
        }
        length = std::max(length, size == 1 ? sum : 2.0 * sum / (size - 1));
    }
    return length;
}

void check_served_exactly(const Problem& problem, const PreemptiveResult& result) {
    std::vector<double> served(problem.weights.size());
    for (const Piece& piece : result.pieces) served[piece.edge] += piece.amount;
    CHECK(served == problem.weights);
}

using Matrix = std::vector<std::vector<double>>;

BirkhoffResult decomposed(const Matrix& matrix, const BirkhoffOptions& options = {}) {
    std::vector<MatrixEntry> entries;
    for (int i = 0; i < count(matrix); ++i) {
        for (int j = 0; j < count(matrix); ++j) entries.push_back({i, j, matrix[i][j]});
    }
    return birkhoff(count(matrix), entries, options);
}

Matrix sum_of_permutations(Random& random, int order, const std::vector<double>& coefficients) {
    Matrix matrix(order, std::vector<double>(order));
    std::vector<int> columns(order);
    std::iota(columns.begin(), columns.end(), 0);
    for (const double coefficient : coefficients) {
        random.shuffle(columns);
        for (int row = 0; row < order; ++row) matrix[row][columns[row]] += coefficient;
    }
    return matrix;
}

/// With whole coefficients. Some term has the first entry of the first row that is not 0.
int fewest_whole_terms(const Matrix& matrix, std::map<Matrix, int>& known) {
    const auto first =
        std::find_if(matrix[0].begin(), matrix[0].end(), [](double x) { return x > 0.0; });
    if (first == matrix[0].end()) return 0;
    if (known.count(matrix) > 0) return known[matrix];
    int fewest = 1000;
    std::vector<int> columns(matrix.size());
    std::iota(columns.begin(), columns.end(), 0);
    do {
        Matrix rest = matrix;
        for (bool fits = columns[0] == first - matrix[0].begin(); fits;) {
            for (int i = 0; i < count(rest); ++i) fits = --rest[i][columns[i]] >= 0.0 && fits;
            if (fits) fewest = std::min(fewest, 1 + fewest_whole_terms(rest, known));
        }
    } while (std::next_permutation(columns.begin(), columns.end()));
    return known[matrix] = fewest;
}

}  // namespace

TEST_CASE("in whole steps, the optimum lies between bound and cost, and is nearly always met") {
    int missed = 0;
    for (int seed = 0; seed < 150; ++seed) {
        Random random(seed);
        const Problem problem = small_problem(random, 6, 4);
        PreemptiveOptions options;
        options.step = 1.0;
        options.switches = seed % 3 == 0 ? 2 : 1;
        CAPTURE(seed, problem, options.switches);
        WholeOracle oracle(problem);
        const double optimum =
            options.switches == 1
                ? oracle.on_one(problem.weights)
                : oracle.on_two(problem.weights, std::vector<double>(problem.weights.size()));
        const PreemptiveResult result = split(problem, options);
        check_served_exactly(problem, result);
        CHECK(result.lower_bound <= optimum + 1e-9);
        CHECK(result.cost >= optimum - 1e-9);
        missed += result.cost > optimum + 1e-9 ? 1 : 0;
    }
    CHECK(missed <= 2);
}

TEST_CASE("with any lengths, the same holds, and no coloring is cheaper") {
    int missed = 0;
    for (int seed = 0; seed < 120; ++seed) {
        Random random(seed);
        const Problem problem = small_problem(random, 7, 20);
        CAPTURE(seed, problem);
        const double optimum = fractional_optimum(problem);
        const PreemptiveResult result = split(problem);
        check_served_exactly(problem, result);
        CHECK(result.lower_bound <= optimum + 1e-7);
        CHECK(result.cost >= optimum - 1e-7);
        CHECK(result.cost <= result.unsplit_cost);
        CHECK(result.unsplit_cost <= problem.solve(Method::exact).cost + 1e-9);
        missed += result.cost > optimum + 1e-7 ? 1 : 0;
    }
    CHECK(missed <= 2);
}

TEST_CASE("without a setup the length is Edmonds', on any graph and any number of switches") {
    const int seed = GENERATE(range(0, 120));
    Random random(seed);
    const int vertices = random.between(3, 11);
    Problem problem = seed == 0 ? petersen_graph()
                                : random_multigraph(random, vertices, random.between(3, 30), 9);
    if (seed % 4 == 1) problem = complete_graph(vertices);
    for (double& weight : problem.weights) weight += seed % 3 == 1 ? random.uniform() : 0.0;
    PreemptiveOptions options;
    options.switches = seed % 5 == 4 ? 3 : 1;
    // It only cuts short the search for fewer rounds.
    options.control.should_stop = [](const Progress& now) {
        return now.cost <= now.lower_bound * (1.0 + 1e-13);
    };
    CAPTURE(seed, problem);
    const PreemptiveResult result = split(problem, options);
    check_served_exactly(problem, result);
    CHECK(result.optimal);
    CHECK(std::abs(result.cost * options.switches / edmonds_length(problem) - 1.0) < 1e-12);
    CHECK(count(result.rounds) <= count(problem.edges) + problem.vertex_count + options.switches);
    for (const PreemptiveRound& round : result.rounds) CHECK(round.length > 1e-9);
}

TEST_CASE("weights and setups of any size are served exactly") {
    Random random(GENERATE(range(0, 40)));
    Problem problem = random_multigraph(random, 5, 7, 9);
    const std::vector<double> scales{1e-310, 1e-18, 0.1, 1.0, 1e15, 3e17, 1e290};
    const double scale = scales[random.below(count(scales))];
    for (double& w : problem.weights) w *= random.one_in(4) ? scales[random.below(7)] : scale;
    problem.rules.setup = random.one_in(4) ? 0.0 : scales[random.below(count(scales))];
    PreemptiveOptions options;
    options.switches = std::vector<int>{1, 1, 2, 40}[random.below(4)];
    CAPTURE(problem, options.switches);
    const PreemptiveResult result = split(problem, options);
    check_served_exactly(problem, result);
    CHECK(result.cost <= result.unsplit_cost);
}

TEST_CASE("threads do not change a split schedule, and a start is never made worse") {
    Random random(3);
    Problem problem = random_bipartite(random, 5, 5, 22, 1000);
    problem.rules.setup = 12.0;
    PreemptiveOptions options;
    const PreemptiveResult first = split(problem, options);
    options.control.threads = 1;
    const PreemptiveResult second = split(problem, options);
    const auto same = [](const Piece& a, const Piece& b) {
        return a.edge == b.edge && a.amount == b.amount && a.round == b.round;
    };
    CHECK(std::equal(first.pieces.begin(), first.pieces.end(), second.pieces.begin(),
                     second.pieces.end(), same));

    options.control.time_limit = 0.0;
    REQUIRE(split(problem, options).cost > first.cost);
    options.start = first.pieces;
    CHECK(split(problem, options).cost <= first.cost);
}

TEST_CASE("a start for other demands is adapted, at once and with little loss") {
    Random random(GENERATE(range(0, 30)));
    Problem problem = random_multigraph(random, 6, 14, 1000);
    problem.rules.setup = random.below(3) * 10.0;
    PreemptiveOptions options;
    options.switches = random.between(1, 2);
    options.gap = 0.05;
    const PreemptiveResult last = split(problem, options);
    options.start = last.pieces;
    options.control.time_limit = 0.0;
    for (double& weight : problem.weights) weight *= 0.95 + 0.1 * random.uniform();
    CAPTURE(problem);
    const PreemptiveResult scaled = split(problem, options);
    check_served_exactly(problem, scaled);
    CHECK(scaled.cost <= 1.051 * last.cost);

    problem.weights[0] = 0.0;
    problem.weights[1] *= random.one_in(2) ? 1e-30 : 1e30;
    problem.add(0, 1, 7.0);
    check_served_exactly(problem, split(problem, options));
}

TEST_CASE("the checker prices pieces, and refuses those that are no schedule") {
    Problem path;
    path.vertex_count = 4;
    path.add(0, 1, 4.0);
    path.add(1, 2, 1.0);
    path.add(2, 3, 2.5);
    PreemptiveOptions options;
    options.setup = 1.0;
    const auto cost = [&](const std::vector<Piece>& pieces) {
        return preemptive_times(path.graph(), path.weights, pieces, options).cost;
    };
    const auto refuses = [&](const std::vector<Piece>& pieces) {
        return error_of([&] { cost(pieces); }) == ErrorKind::invalid_coloring;
    };
    const std::vector<Piece> on_two{{0, 2, 0, 0}, {0, 2, 1, 0}, {1, 1, 1, 5}, {2, 2.5, 0, 0}};
    CHECK(cost({{0, 4, 0, 0}, {1, 1, 0, 1}, {2, 2.5, 0, 0}}) == 7.0);
    CHECK(refuses({{0, 4, 0, 0}, {1, 1, 0, 0}, {2, 2.5, 0, 1}}));
    CHECK(refuses({{0, 2, 0, 0}, {0, 2, 0, 0}, {1, 1, 0, 1}, {2, 2.5, 0, 0}}));
    CHECK(refuses({{0, 3.9, 0, 0}, {1, 1, 0, 1}, {2, 2.5, 0, 0}}));
    CHECK(refuses({{0, 5, 0, 0}, {0, -1, 0, 2}, {1, 1, 0, 1}, {2, 2.5, 0, 0}}));
    CHECK(refuses({{0, 4, 0, 0}, {1, 1, 0, 1}, {2, 2.5, 0, 0}, {3, 0, 0, 3}}));
    CHECK(refuses(on_two));
    options.switches = 2;
    CHECK(cost(on_two) == 5.0);
    options.step = 2.0;
    CHECK(cost(on_two) == 6.0);
}

TEST_CASE("a small matrix gets as few terms as brute force finds, and no bound above them") {
    Random random(GENERATE(range(0, 120)));
    std::vector<double> coefficients(random.between(1, 7));
    for (double& coefficient : coefficients) coefficient = random.between(1, 4);
    const Matrix matrix = sum_of_permutations(random, random.between(1, 4), coefficients);
    CAPTURE(matrix);
    std::map<Matrix, int> known;
    const BirkhoffResult result = decomposed(matrix);
    CHECK(count(result.coefficients) == fewest_whole_terms(matrix, known));
    CHECK(result.lower_bound <= count(result.coefficients));
    CHECK(result.error == 0.0);
}

TEST_CASE("the terms that made a sparse matrix are found again, also from fractions") {
    const int seed = GENERATE(range(0, 6));
    Random random(seed);
    std::vector<double> coefficients(6);
    for (double& c : coefficients)
        c = seed % 2 == 0 ? random.between(1, 100'000) : random.uniform();
    const BirkhoffResult result = decomposed(sum_of_permutations(random, 12, coefficients));
    CHECK(count(result.coefficients) <= 6);
    CHECK(result.error <= 1e-12);
}

TEST_CASE("a sum that is out of time at once is still complete") {
    const int seed = GENERATE(range(0, 40));
    Random random(seed);
    std::vector<double> coefficients(random.between(1, 60));
    for (double& c : coefficients) c = seed % 2 == 0 ? random.between(1, 1000) : random.uniform();
    Matrix matrix = sum_of_permutations(random, random.between(1, 20), coefficients);
    BirkhoffOptions options;
    options.control.time_limit = 0.0;
    const BirkhoffResult result = decomposed(matrix, options);
    for (int t = 0; t < count(result.coefficients); ++t) {
        for (int row = 0; row < count(matrix); ++row) {
            matrix[row][result.permutations[t][row]] -= result.coefficients[t];
        }
    }
    double error = 0.0;
    for (const std::vector<double>& row : matrix) {
        for (const double left : row) error = std::max(error, std::abs(left));
    }
    CHECK(error <= (seed % 2 == 0 ? 0.0 : 1e-7));
}

TEST_CASE("unequal sums are refused with the two lines that are furthest apart") {
    try {
        decomposed({{1, 2}, {1, 5}});
        FAIL();
    } catch (const UnequalSums& fault) {
        CHECK((!fault.least().is_row && fault.least().index == 0 && fault.least().sum == 2.0));
        CHECK((!fault.most().is_row && fault.most().index == 1 && fault.most().sum == 7.0));
    }
    CHECK(error_of([] { birkhoff(1, {{0, 1, 1.0}}); }) == ErrorKind::invalid_argument);
    const Matrix rounded{{0.333, 0.667}, {0.667, 0.334}};
    CHECK(error_of([&] { decomposed(rounded); }) == ErrorKind::invalid_argument);
    CHECK(decomposed(rounded, {0.01, {}}).coefficients.size() == 2);
    CHECK(error_of([] { decomposed({{1e12, 1}, {0, 1e12}}); }) == ErrorKind::invalid_argument);
}
