# The package beside other solvers, on the TDMA instances. Run it through bench/compare.
#
# Every coloring is checked and priced by edge_coloring_cost(), whoever made it.

source("bench/common.R")
source("bench/baselines/integer-program.R")
Rcpp::sourceCpp("bench/baselines/boost_edge_coloring.cpp")

cbc_seconds <- as.numeric(c(commandArgs(trailingOnly = TRUE), 10)[[1]])
reference <- utils::read.csv(instance_path("reference.csv"))
reference <- reference[startsWith(reference$file, "tdma/"), ]
graphs <- lapply(reference$file, read_instance)

solvers <- list(
  "`max_edge_coloring()`" = max_edge_coloring,
  "`method = \"greedy\"`" = function(graph) max_edge_coloring(graph, method = "greedy"),
  "igraph, on the line graph" = function(graph) {
    simple <- igraph::graph_from_edgelist(igraph::as_edgelist(graph), directed = FALSE)
    list(color = igraph::greedy_vertex_coloring(igraph::make_line_graph(simple)), optimal = FALSE)
  },
  "Boost's `edge_coloring`" = function(graph) {
    ends <- igraph::as_edgelist(graph, names = FALSE)
    list(color = boost_edge_coloring(ends[, 1], ends[, 2]), optimal = FALSE)
  }
)
solvers[[sprintf("CBC, %g s each", cbc_seconds)]] <- function(graph) {
  solve_by_cbc(graph, cbc_seconds)
}

cat("| solver | colored | optimal | proved | mean excess | worst excess | total time |\n")
cat("|---|--:|--:|--:|--:|--:|--:|\n")
for (name in names(solvers)) {
  set.seed(1)
  run <- measure(lapply(graphs, solvers[[name]]))
  cost <- mapply(function(graph, result) {
    if (is.null(result$color)) NA else edge_coloring_cost(graph, unname(result$color))
  }, graphs, run$value)
  excess <- stats::na.omit(100 * (cost / reference$best_known - 1))
  cat(sprintf(
    "| %s | %d | %d | %d | %.1f %% | %.1f %% | %.2f s |\n",
    name, length(excess), sum(excess == 0), sum(vapply(run$value, `[[`, NA, "optimal")),
    mean(excess), max(excess), run$seconds
  ))
}
