# The public graphs of weighted vertex coloring, stated through `conflicts`.
#
# Usage: MEC_INSTANCES=FOLDER MEC_THREADS=1 Rscript bench/conflicts.R [SECONDS]
#
# Each graph gets SECONDS, by default 3; with 0, it gets the default call. See sample.R for
# MEC_SEEDS, which is 1 unless set.

source("bench/common.R")
source("bench/sample.R")

seconds <- as.numeric(c(commandArgs(trailingOnly = TRUE), 3)[[1]])
known <- utils::read.csv(instance_path("conflicts.csv"))

# Each vertex of the public graph is an edge of its own.
mean_cost <- function(name, weights) {
  weights <- scan(text = weights, quiet = TRUE)
  apart <- igraph::make_graph(seq_len(2 * length(weights)), directed = FALSE)
  pairs <- as.matrix(utils::read.csv(instance_path("conflicts", paste0(name, ".csv"))))
  mean(vapply(seq_len(chosen("MEC_SEEDS", 1)), function(seed) {
    set.seed(seed)
    limit <- if (seconds > 0) seconds
    max_edge_coloring(apart, weights, rules = mec_rules(conflicts = pairs), time_limit = limit)$cost
  }, 0))
}

known$cost <- mapply(mean_cost, known$name, known$weights)
print(known[c("name", "best_known", "cost")], row.names = FALSE)
cat(sprintf("Mean excess: %.2f %%\n", 100 * mean(known$cost / known$best_known - 1)))
