# The LP bound and the rounding, on the public instances and at the rounding's size limit.
#
# Usage: MEC_INSTANCES=FOLDER Rscript bench/lp.R
#
# Targets: the LP bound reaches the optimum of p06, p09, p23, r01 and r10 in 10 s each; duplex
# demand_abilene ends within a gap of 0.1 % under time_limit = 10; "rounding" takes at most 30 s on
# each TDMA instance and on 20,000 edges, and is at most 1.1 % over the TDMA optima on average; the
# default call proves all TDMA optima in 5 s.

source("bench/common.R")
options(width = 120)

reference <- utils::read.csv(instance_path("reference.csv"))
tdma <- reference[startsWith(reference$file, "tdma/"), ]

# Binds the data frames that `run(graph, row)` returns for the rows of `cases`.
for_each_case <- function(cases, run) {
  rows <- split(cases, seq_len(nrow(cases)))
  do.call(rbind, lapply(rows, function(row) run(read_instance(row$file), row)))
}

cat("The LP bound\n")
targets <- paste0("tdma/", c("p06", "p09", "p23", "r01", "r10"), ".csv")
cases <- reference[reference$file %in% targets | startsWith(reference$file, "real/demand_"), ]
bounds <- for_each_case(cases, function(graph, row) {
  run <- measure(mec_lower_bound(graph, method = "lp", duplex = row$duplex))
  data.frame(
    row[c("file", "duplex", "edges", "degree_bound")],
    lp_bound = run$value, best_known = row$best_known, seconds = run$seconds, cpu = run$cpu
  )
})
reached <- bounds$lp_bound == bounds$best_known & bounds$seconds <= 10
bounds$target <- ifelse(bounds$file %in% targets, verdict(reached), "")
print(bounds, digits = 10, row.names = FALSE)

set.seed(1)
abilene <- read_instance("real/demand_abilene.csv")
run <- measure(max_edge_coloring(abilene, duplex = TRUE, time_limit = 10))
cat(sprintf(
  "\nDuplex demand_abilene: cost %.0f, bound %.0f, gap %.3f %% after %.2f s (%s)\n",
  run$value$cost, run$value$lower_bound, 100 * run$value$gap, run$seconds,
  verdict(run$value$gap <= 0.001)
))

run_on_tdma <- function(method) {
  for_each_case(tdma, function(graph, row) {
    result <- max_edge_coloring(graph, method = method)
    data.frame(result[c("cost", "lower_bound", "optimal", "seconds")])
  })
}

rounded <- run_on_tdma("rounding")
excess <- function(cost) 100 * mean(cost / tdma$best_known - 1)
cat(sprintf(
  "Rounding on %d TDMA instances: the slowest takes %.2f s (%s)\n",
  nrow(tdma), max(rounded$seconds), verdict(max(rounded$seconds) <= 30)
))
cat(sprintf(
  "  %.2f %% over the optimum on average (%s; greedy: %.2f %%); its bound is the optimum on %d\n",
  excess(rounded$cost), verdict(excess(rounded$cost) <= 1.1), excess(tdma$greedy),
  sum(rounded$lower_bound == tdma$best_known)
))

searched <- run_on_tdma("auto")
proved <- searched$optimal & searched$cost == tdma$best_known
cat(sprintf(
  "The default call proves %d of them in %.2f s (%s)\n",
  sum(proved), sum(searched$seconds), verdict(all(proved) && sum(searched$seconds) <= 5)
))

with_weights <- function(graph, weights) {
  igraph::set_edge_attr(graph, "weight", value = weights)
}

# A root with `degree` children, each with slightly heavier edges to `degree - 1` leaves.
greedy_trap <- function(degree) {
  parents <- c(rep(1, degree), rep(1 + seq_len(degree), each = degree - 1))
  weights <- ifelse(parents == 1, 900, 1000) + sample.int(100, length(parents), replace = TRUE)
  with_weights(weighted_graph(parents, 1 + seq_along(parents)), weights)
}

set.seed(1)
gravity <- ceiling(1e4 * outer(runif(141, 0.05, 1), runif(141, 0.05, 1)))
large <- list(
  dense = dense_graph(141^2),
  gravity = with_weights(dense_graph(141^2), as.vector(gravity)),
  sparse = sparse_graph(20000),
  hubs = hub_graph(20000),
  complete = with_weights(igraph::make_full_graph(200), 10^runif(choose(200, 2), 0, 6)),
  parallel = weighted_graph(sample.int(3, 20000, TRUE), 3 + sample.int(3, 20000, TRUE)),
  greedy_trap = greedy_trap(141)
)
cat("\nRounding at its size limit, with costs as multiples of its bound\n")
rows <- lapply(large, function(graph) {
  run <- measure(max_edge_coloring(graph, method = "rounding"))
  bound <- run$value$lower_bound
  data.frame(
    edges = igraph::ecount(graph), guarantee = run$value$guarantee, cost = run$value$cost / bound,
    greedy = max_edge_coloring(graph, method = "greedy")$cost / bound,
    run[c("seconds", "cpu", "megabytes")], target = verdict(run$seconds <= 30)
  )
})
print(do.call(rbind, rows), digits = 4)
