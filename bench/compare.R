# The package beside other solvers, on the TDMA instances and on two harder graphs.
# Run it through bench/compare.
#
# Every coloring is checked and priced by edge_coloring_cost(), whoever made it.

source("bench/common.R")
source("bench/sample.R")
source("bench/families.R")
source("bench/baselines/cpsat.R")
source("bench/baselines/integer-program.R")
Rcpp::sourceCpp("bench/baselines/boost_edge_coloring.cpp")

arguments <- c(seconds = "10", pattern = "")
given <- commandArgs(trailingOnly = TRUE)
arguments[seq_along(given)] <- given
seconds <- suppressWarnings(as.numeric(arguments[["seconds"]]))
if (length(given) > 2 || !isTRUE(seconds > 0)) {
  stop("Usage: bench/compare [SECONDS [PATTERN]]", call. = FALSE)
}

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
solvers[sprintf("%s, %g s each", c("CBC", "HiGHS", "CP-SAT"), seconds)] <- list(
  function(graph) solve_by_cbc(graph, seconds),
  function(graph) solve_by_highs(graph, seconds),
  function(graph) solve_by_cpsat(graph, time_limit = seconds)
)
solvers <- solvers[grepl(arguments[["pattern"]], names(solvers), ignore.case = TRUE)]
if (length(solvers) == 0) {
  stop("No solver's name matches ", arguments[["pattern"]], call. = FALSE)
}

# Each graph's `cost`, NA without a coloring, whether it is `proved`, and the `cpu` seconds of all.
run_solver <- function(name, graphs) {
  solver <- solvers[[name]]
  solver(weighted_graph(1:2, 2:3)) # Loads the code.
  set.seed(1)
  time <- system.time(results <- lapply(graphs, solver))
  cost <- mapply(function(graph, result) {
    if (length(result$color) == 0) NA else edge_coloring_cost(graph, unname(result$color))
  }, graphs, results)
  proved <- vapply(results, `[[`, NA, "optimal")
  # CP-SAT tells its own seconds, which are those of the better of its two runs.
  own <- unlist(lapply(results, `[[`, "cpu"))
  list(cost = cost, proved = proved, cpu = sum(if (is.null(own)) time[-3] else own))
}

reference <- utils::read.csv(instance_path("reference.csv"))
reference <- reference[startsWith(reference$file, "tdma/"), ]
tdma <- lapply(reference$file, read_instance)
cat("| solver | colored | optimal | proved | mean excess | worst excess | CPU seconds in all |\n")
cat("|---|--:|--:|--:|--:|--:|--:|\n")
for (name in names(solvers)) {
  runs <- run_solver(name, tdma)
  excess <- stats::na.omit(100 * (runs$cost / reference$best_known - 1))
  cat(sprintf(
    "| %s | %d | %d | %d | %.1f %% | %.1f %% | %.2f |\n",
    name, length(excess), sum(excess == 0), sum(runs$proved), mean(excess), max(excess),
    runs$cpu
  ))
}

set.seed(1)
harder <- list(
  "gravity, 16 ports" = switch_graph(gravity_matrix(16)),
  "complete, 15 vertices" = with_random_weights(igraph::make_full_graph(15))
)
cat("\n| solver |", sprintf("%s: cost | CPU seconds |", names(harder)), fill = 200)
cat("|---|", strrep("--:|", 2 * length(harder)), "\n", sep = "")
for (name in names(solvers)) {
  cells <- vapply(harder, function(graph) {
    run <- run_solver(name, list(graph))
    cost <- if (is.na(run$cost)) "no coloring" else format(run$cost, big.mark = ",")
    sprintf("%s%s | %.2f |", cost, if (run$proved) ", proved" else "", run$cpu)
  }, "")
  cat("|", name, "|", cells, fill = 200)
}
