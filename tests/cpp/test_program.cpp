#include <glpk.h>
#include <mec/mec.h>

#include <cstdio>
#include <fstream>
#include <memory>
#include <sstream>
#include <string>

#include "support/awkward.h"
#include "support/catch.h"
#include "support/certificates.h"

using namespace mec;
using namespace mec::test;

namespace {

struct Solved {
    double cost = 0.0;
    std::vector<int> color;
};

/// Has GLPK read the model from a file, and solve it. Nothing if it has no solution.
std::optional<Solved> solve_model(const Problem& problem, std::optional<int> max_colors,
                                  ModelFormat format) {
    const char* const path = "test_program.model";
    Options options;
    options.rules = problem.rules;
    options.max_colors = max_colors;
    std::ostringstream text;
    double unit = 1.0;
    try {
        unit = write_model(problem.graph(), problem.weights, text, format, options);
    } catch (const Error& cycle) {
        REQUIRE(cycle.kind() == ErrorKind::infeasible);
        return std::nullopt;
    }
    std::ofstream(path, std::ios::binary) << text.str();
    glp_term_out(GLP_OFF);
    const std::unique_ptr<glp_prob, void (*)(glp_prob*)> model(glp_create_prob(), glp_delete_prob);
    const int failure = format == ModelFormat::lp
                            ? glp_read_lp(model.get(), nullptr, path)
                            : glp_read_mps(model.get(), GLP_MPS_FILE, nullptr, path);
    std::remove(path);
    REQUIRE(failure == 0);

    glp_iocp parameters;
    glp_init_iocp(&parameters);
    parameters.presolve = GLP_ON;
    glp_intopt(model.get(), &parameters);
    if (glp_mip_status(model.get()) == GLP_NOFEAS) return std::nullopt;
    REQUIRE(glp_mip_status(model.get()) == GLP_OPT);
    Solved solved{unit * glp_mip_obj_val(model.get()),
                  std::vector<int>(problem.edges.size(), none)};
    for (int column = 1; column <= glp_get_num_cols(model.get()); ++column) {
        const std::string name = glp_get_col_name(model.get(), column);
        if (name[0] != 'x' || glp_mip_col_val(model.get(), column) < 0.5) continue;
        solved.color[std::stoi(name.substr(1)) - 1] =
            std::stoi(name.substr(name.find('_') + 1)) - 1;
    }
    return solved;
}

/// Tells whether there is a coloring.
bool check_model(const Problem& problem, std::optional<int> max_colors, ModelFormat format) {
    CAPTURE(problem, max_colors.value_or(unlimited));
    const std::optional<Solved> solved = solve_model(problem, max_colors, format);
    const std::optional<Optimum> optimum = brute_force(problem, max_colors.value_or(unlimited));
    REQUIRE(solved.has_value() == optimum.has_value());
    if (!solved || !optimum) return false;
    REQUIRE(solved->cost == Approx(optimum->cost).margin(1e-6));
    REQUIRE(is_valid(problem, solved->color));
    REQUIRE(cost_of(problem, solved->color) == Approx(optimum->cost));
    return true;
}

ModelFormat either_format(int seed) {
    return seed % 2 == 0 ? ModelFormat::lp : ModelFormat::mps;
}

}  // namespace

TEST_CASE("a model's optimum is the least cost, and its solution is a coloring of that cost") {
    int infeasible = 0;
    for (int seed = 0; seed < case_count(300); ++seed) {
        Random random(seed);
        Problem problem = random_multigraph(random, random.between(3, 7), seed % 9, 20);
        for (double& weight : problem.weights) weight = (weight - 1.0) / (seed % 3 + 1);
        if (seed % 9 > 0 && random.one_in(4)) problem.edges[0].v = problem.edges[0].u;
        problem.rules.duplex = random.one_in(4);
        problem.rules.setup = random.below(3);
        if (!random.one_in(3)) add_random_rules(problem, random);
        const auto max_colors = random.one_in(3) ? std::optional(random.below(7)) : std::nullopt;
        infeasible += check_model(problem, max_colors, either_format(seed)) ? 0 : 1;
    }
    CHECK(infeasible > 0);
}

TEST_CASE("a model states the order rules") {
    for (int seed = 0; seed < case_count(200); ++seed) {
        Random random(seed);
        const Problem problem = problem_with_any_rules(random, 4);
        const auto max_colors =
            random.one_in(3) ? std::optional(random.between(3, 9)) : std::nullopt;
        check_model(problem, max_colors, either_format(seed));
    }
}

TEST_CASE("a solver finds the same optimum whatever the weights' unit") {
    Random random(GENERATE(range(0, 3)));
    Problem problem = complete_graph(5);
    for (double& weight : problem.weights) weight = random.between(1, 20);
    const auto optimum = static_cast<double>(brute_force(problem).cost);
    const double scale = GENERATE(1e-300, 1e-6, 1e9, 1e30);
    for (double& weight : problem.weights) weight *= scale;
    const Solved solved = solve_model(problem, std::nullopt, ModelFormat::lp).value();
    CHECK(solved.cost / scale == Approx(optimum));
    CHECK(cost_of(problem, solved.color) / scale == Approx(optimum));
}

TEST_CASE("a model's numbers read back as they were") {
    Problem problem;
    problem.add(0, 1, 0.1 + 0.2);
    problem.add(1, 2, 0.1);
    problem.add(2, 3, 1e4 / 3);
    std::ostringstream text;
    write_model(problem.graph(), problem.weights, text, either_format(GENERATE(0, 1)));
    for (const char* number : {" 0.30000000000000004", " 0.1", " 3333.3333333333335"}) {
        CHECK(text.str().find(number) != std::string::npos);
    }
}

TEST_CASE("a model that would be too large is refused") {
    Problem star;
    for (Vertex leaf = 1; leaf <= 5000; ++leaf) star.add(0, leaf);
    std::ostringstream text;
    CHECK(error_of([&] { write_model(star.graph(), star.weights, text, ModelFormat::lp); }) ==
          ErrorKind::too_large);
}
