#include <mec/ratio.h>

#include <algorithm>
#include <cmath>

#include "support/catch.h"
#include "support/problems.h"

using namespace mec;
using namespace mec::test;

namespace {

/// The paper's closed form of x_i, i >= 2, for bipartite graphs and a degree that is a power of 2.
double closed_form(int i, int degree) {
    double x = 0.0;
    for (int j = 0; i << j <= degree; ++j) {
        double sum = 0.0;
        for (int y = 1; y <= 1 << j; ++y) {
            double product = 1.0;
            for (int z = 1; z <= j; ++z) {
                product *= std::ldexp(i - 1, z - 1) + std::ceil(std::ldexp(y, z - j - 1) - 0.5);
            }
            sum += product;
        }
        x -= std::pow(-1.0 / degree, j + 1) * sum;
    }
    return x;
}

}  // namespace

TEST_CASE("the multipliers give both rows of Table 1") {
    const auto [degree, bipartite, general] =
        GENERATE(table<int, double, double>({{1 << 3, 1.60188, 1.99605},
                                             {1 << 6, 1.71809, 1.78855},
                                             {1 << 9, 1.73409, 1.74345},
                                             {1 << 12, 1.73612, 1.73730},
                                             {1 << 15, 1.73637, 1.73652},
                                             {1 << 18, 1.73640, 1.73642}}));
    CHECK(std::abs(ratios(degree, GraphClass::bipartite).published - bipartite) <= 5e-6);
    CHECK(std::abs(ratios(degree, GraphClass::general).published - general) <= 5e-6);
}

TEST_CASE("the multipliers agree with the paper's closed form") {
    const int degree = GENERATE(2, 4, 8, 64, 512);
    const std::vector<double> x = ratio_system(degree, GraphClass::bipartite).multipliers;
    for (int i = 2; i <= degree; ++i)
        CHECK(x[i - 1] == Approx(closed_form(i, degree)).epsilon(1e-10));
}

TEST_CASE("the published ratio is the implied one exactly where no multiplier is negative") {
    const GraphClass graph_class = GENERATE(GraphClass::bipartite, GraphClass::general);
    const int degree = GENERATE(range(1, 40));
    CAPTURE(degree);
    const auto [coefficients, x] = ratio_system(degree, graph_class);
    std::vector<double> sums(degree);
    for (const Coefficient& c : coefficients) sums[c.weight] += c.value * x[c.inequality];
    for (const double sum : sums) CHECK(sum == Approx(1.0));

    const bool proved = *std::min_element(x.begin(), x.end()) >= 0.0;
    CHECK(proved == (degree < (graph_class == GraphClass::bipartite ? 7 : 6)));
    const Ratios found = ratios(degree, graph_class);
    CHECK(proved == (found.implied.value() < found.published + 1e-9));
    CHECK(found.implied.value() > found.published - 1e-9);
    CHECK(found.with_greedy.value() < std::min(*found.implied, 2.0 - 1.0 / degree) + 1e-9);
}

TEST_CASE("the calculator keeps its limits and heeds a stop") {
    const auto error = [](int degree, const Control& control = {}) {
        return error_of([&] { ratios(degree, GraphClass::general, control); });
    };
    CHECK(error(0) == ErrorKind::invalid_argument);
    CHECK(error(ratio_degree_limit + 1) == ErrorKind::too_large);
    CHECK(error(ratio_lp_degree_limit, {0.0, 1, {}}) == ErrorKind::undecided);
    CHECK_FALSE(ratios(ratio_lp_degree_limit + 1, GraphClass::general).implied);
}
