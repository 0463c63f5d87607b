// The C++ side of functions.R: prints the name and the CPU seconds of each public function.
//
// Usage: functions EDGES CELLS DEGREE
// The files have a line "from to weight" for each edge, and for each entry of a matrix with equal
// line sums, counted from 0. DEGREE is for the ratio calculator.

#include <mec/mec.h>

#include <algorithm>
#include <ctime>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace {

std::vector<mec::MatrixEntry> read_entries(const std::string& path) {
    std::vector<mec::MatrixEntry> entries;
    std::ifstream in(path);
    for (mec::MatrixEntry entry; in >> entry.row >> entry.column >> entry.value;)
        entries.push_back(entry);
    return entries;
}

int highest_id(const std::vector<mec::MatrixEntry>& entries) {
    int highest = 0;
    for (const auto& entry : entries) highest = std::max({highest, entry.row, entry.column});
    return highest;
}

/// The least mean of three batches of calls, which last 0.05 s or more.
template <class Call>
void report(const char* name, Call call) {
    std::vector<double> means;
    while (means.size() < 3) {
        const std::clock_t start = std::clock();
        double seconds = 0.0;
        int calls = 0;
        for (; seconds < 0.05; ++calls) {
            call();
            seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        }
        means.push_back(seconds / calls);
    }
    std::cout << name << '\t' << *std::min_element(means.begin(), means.end()) << '\n';
}

/// Options of any kind, on one thread.
template <class Options>
Options within(std::optional<double> time_limit) {
    Options options;
    options.control.threads = 1;
    options.control.time_limit = time_limit;
    return options;
}

}  // namespace

int main(int count, char** words) {
    if (count != 4) return 2;
    const auto edges = read_entries(words[1]);
    const auto cells = read_entries(words[2]);
    const int degree = std::stoi(words[3]);
    const auto ends = [&](int e) { return mec::Edge{edges[e].row, edges[e].column}; };
    const auto size = static_cast<int>(edges.size());
    const mec::EdgeView graph(highest_id(edges) + 1, size, false, ends);
    std::vector<double> weights;
    weights.reserve(edges.size());
    for (const auto& edge : edges) weights.push_back(edge.value);

    const auto first = within<mec::Options>(0);
    auto greedy = within<mec::Options>({});
    greedy.method = mec::Method::greedy;
    const mec::Result result = mec::max_edge_coloring(graph, weights, greedy);
    auto split = within<mec::PreemptiveOptions>(0);
    split.setup = 10;
    auto partial = within<mec::PartialOptions>(0);
    partial.max_colors = 2;
    auto refining = within<mec::RefineOptions>(0);
    refining.minimize = {mec::Measure::gaps};
    const std::vector<std::vector<int>> lists(edges.size(), {0, 1, 2, 3, 4, 5, 6});
    std::stringstream certificate;

    report("greedy", [&] { mec::max_edge_coloring(graph, weights, greedy); });
    report("max_edge_coloring", [&] { mec::max_edge_coloring(graph, weights, first); });
    report("edge_coloring", [&] { mec::edge_coloring(graph, within<mec::Options>({})); });
    report("preemptive_schedule", [&] { mec::preemptive_schedule(graph, weights, split); });
    report("asynchronous_schedule", [&] {
        mec::asynchronous_schedule(graph, weights, within<mec::AsynchronousOptions>(0));
    });
    report("partial_edge_coloring", [&] { mec::partial_edge_coloring(graph, weights, partial); });
    report("birkhoff",
           [&] { mec::birkhoff(highest_id(cells) + 1, cells, within<mec::BirkhoffOptions>(0)); });
    report("refine", [&] { mec::refine(graph, weights, result.color, refining); });
    report("replan",
           [&] { mec::replan(graph, weights, result.color, within<mec::ReplanOptions>(0)); });
    report("timetable", [&] { mec::timetable(graph, weights, result.color); });
    report("certify", [&] {
        certificate.str("");
        mec::certify(graph, weights, result, certificate, first);
    });
    report("check_certificate", [&] {
        std::istringstream in(certificate.str());
        mec::check_certificate(in);
    });
    report("write_model", [&] {
        std::ostringstream out;
        mec::write_model(graph, weights, out);
    });
    report("is_edge_coloring", [&] { mec::find_clash(graph, result.color); });
    report("edge_coloring_cost", [&] { mec::coloring_cost(graph, weights, result.color); });
    report("mec_lower_bound", [&] { mec::lower_bound(graph, weights); });
    report("list_edge_coloring", [&] { mec::list_edge_coloring(graph, lists, greedy.control); });
    report("critical_set", [&] { mec::critical_set(graph, weights, 2, size / 10); });
    report("mec_ratio", [&] { mec::ratios(degree, mec::GraphClass::bipartite); });
    report("mec_ratio_system", [&] { mec::ratio_system(degree, mec::GraphClass::bipartite); });
}
