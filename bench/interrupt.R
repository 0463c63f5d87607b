# How long Ctrl-C takes to stop a call, at its worst over several moments of the call.
#
# Usage: Rscript bench/interrupt.R [EDGES]      (default: 1e6)
#
# Target: one second.

source("bench/common.R")

edges <- as.numeric(c(commandArgs(trailingOnly = TRUE), 1e6)[[1]])
set.seed(1)
large <- sparse_graph(edges)
coloring <- max_edge_coloring(large, method = "greedy")
small <- with_random_weights(igraph::make_full_graph(61))
dense <- dense_graph(900)
tree <- random_tree(edges / 10)

calls <- alist(
  greedy = max_edge_coloring(large, method = "greedy"),
  auto = max_edge_coloring(large),
  edge_coloring = edge_coloring(large),
  cost = edge_coloring_cost(large, coloring),
  lp_bound = mec_lower_bound(large, method = "lp"),
  exact = max_edge_coloring(small, method = "exact"),
  ptas = max_edge_coloring(tree, method = "ptas", p = 12, time_limit = 60),
  bipartite = max_edge_coloring(dense, method = "bipartite"),
  general = max_edge_coloring(small, method = "general"),
  rounding = max_edge_coloring(small, method = "rounding")
)

# Runs `call` in a fork and signals it after `delay` seconds. NA if it had ended by then.
seconds_to_stop <- function(call, delay) {
  fork <- parallel::mcparallel({
    tryCatch(eval(call), interrupt = identity)
    Sys.time()
  })
  if (!is.null(parallel::mccollect(fork, wait = FALSE, timeout = delay))) {
    return(NA_real_)
  }
  pressed <- Sys.time()
  tools::pskill(fork$pid, tools::SIGINT)
  as.double(parallel::mccollect(fork)[[1]] - pressed, units = "secs")
}

worst <- vapply(calls, function(call) {
  seconds <- vapply(0.05 * 2^(0:6), seconds_to_stop, numeric(1), call = call)
  if (all(is.na(seconds))) NA_real_ else max(seconds, na.rm = TRUE)
}, numeric(1))
print(data.frame(seconds = worst, target = verdict(worst <= 1)), digits = 2)
