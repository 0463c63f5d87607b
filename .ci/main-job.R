# Solves a small instance with the copy of the package in LIBRARY, and checks the answer.
#
# Usage: Rscript .ci/main-job.R LIBRARY

library(maxedgecolor, lib.loc = commandArgs(trailingOnly = TRUE))

# Greedy pairs the two heavy edges and needs three classes: 5 + 4 + 4. Two classes cost 5 + 5.
path <- igraph::make_graph(~ a - b - c - d - e)
result <- max_edge_coloring(path, weights = c(5, 4, 4, 5))
print(result)
stopifnot(
  result$cost == 10, result$optimal, is_edge_coloring(path, result),
  max(as.data.frame(result)$end) == 10
)
