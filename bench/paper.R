# The paper's methods, each with its cost beside greedy's, and the ratio calculator.
#
# Usage: MEC_INSTANCES=<folder> Rscript bench/paper.R
#
# Each row has its target in seconds. The rows that read an instance need MEC_INSTANCES.

source("bench/common.R")

with_distinct_weights <- function(graph) {
  igraph::set_edge_attr(graph, "weight", value = sample.int(1e6, igraph::ecount(graph)))
}

measure_method <- function(input, graph, target, method, duplex = FALSE, ...) {
  greedy <- max_edge_coloring(graph, method = "greedy", duplex = duplex)
  run <- measure(max_edge_coloring(graph, method = method, duplex = duplex, ...))
  data.frame(
    method = method, input = input, cost = run$value$cost, greedy = greedy$cost,
    degree_bound = mec_lower_bound(graph, duplex = duplex), guarantee = run$value$guarantee,
    seconds = run$seconds, cpu = run$cpu, target = target, verdict = verdict(run$seconds <= target)
  )
}

set.seed(1)
rows <- rbind(
  measure_method("random tree, 1e6 edges", random_tree(1e6), 1, "trees"),
  measure_method("star, 1e6 edges", star_graph(1e6), 1, "trees"),
  measure_method(
    "random tree, 1000 edges, p = 4", with_distinct_weights(random_tree(1000)), 10, "ptas",
    p = 4
  )
)
if (nzchar(Sys.getenv("MEC_INSTANCES"))) {
  rows <- rbind(
    rows,
    measure_method("r30", read_instance("tdma/r30.csv"), 2, "bipartite"),
    measure_method(
      "demand_cost266, duplex", read_instance("real/demand_cost266.csv"), 60, "bipartite",
      duplex = TRUE
    ),
    measure_method("demand_geant", read_instance("real/demand_geant.csv"), 60, "general")
  )
} else {
  message("MEC_INSTANCES is not set, so \"bipartite\" and \"general\" are left out.")
}
options(width = 140, scipen = 10)
print(rows, digits = 3, row.names = FALSE)

run <- measure(suppressMessages(mec_ratio(2^seq(3, 18, by = 3), c("bipartite", "general"))))
cat(sprintf(
  "\nTable 1, with both linear programs up to degree 4096: %.2f s (target 1 s, %s)\n",
  run$seconds, verdict(run$seconds <= 1)
))
