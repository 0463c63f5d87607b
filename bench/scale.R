# Greedy and edge_coloring() on large graphs, and what the R layer adds to a small call.
#
# Usage: Rscript bench/scale.R [EDGES ...]      (default: 1e5 1e6 1e7)
#
# Targets at 1e6 edges: greedy in 0.5 s and 250 MB over the input; edge_coloring() in 5 s. Ten
# times the edges take at most 15 times the time and 11 times the memory. On 20 edges the R layer
# adds at most 1 ms.

source("bench/common.R")

sizes <- sort(as.numeric(commandArgs(trailingOnly = TRUE)))
if (length(sizes) == 0) {
  sizes <- c(1e5, 1e6, 1e7)
}
# Names must cost next to nothing, on CRAN's current igraph too: put its library in R_LIBS.
named_graph <- function(edges) {
  graph <- sparse_graph(edges)
  igraph::set_vertex_attr(graph, "name", value = paste0("v", seq_len(igraph::vcount(graph))))
}
families <- list(dense = dense_graph, sparse = sparse_graph, star = star_graph, named = named_graph)
calls <- list(
  greedy = function(graph) {
    max_edge_coloring(graph, method = "greedy")[c("class_weights", "seconds")]
  },
  edge_coloring = function(graph) edge_coloring(graph)[c("class_weights", "seconds")]
)

# The median of three runs, or one run where that takes long.
measure_case <- function(graph, call) {
  runs <- replicate(
    if (igraph::ecount(graph) > 2e6) 1 else 3, measure_fresh(graph, calls[[call]]),
    simplify = FALSE
  )
  run <- runs[[order(vapply(runs, `[[`, 0, "seconds"))[[(length(runs) + 1) / 2]]]]
  data.frame(
    call = call, colors = length(run$value$class_weights), seconds = run$seconds, cpu = run$cpu,
    in_core = run$value$seconds, megabytes = run$megabytes
  )
}

rows <- NULL
for (family in names(families)) {
  for (edges in sizes) {
    set.seed(1)
    graph <- families[[family]](edges)
    for (call in names(calls)) {
      rows <- rbind(rows, data.frame(graph = family, edges = edges, measure_case(graph, call)))
    }
  }
}
rows <- rows[order(rows$call != "greedy", rows$graph, rows$edges), ]

case <- paste(rows$call, rows$graph)
tenth <- match(paste(case, log10(rows$edges) - 1), paste(case, log10(rows$edges)))
rows$time_growth <- rows$seconds / rows$seconds[tenth]
rows$memory_growth <- rows$megabytes / rows$megabytes[tenth]
within_budget <- ifelse(
  rows$call == "greedy", rows$seconds <= 0.5 & rows$megabytes <= 250, rows$seconds <= 5
)
rows$budget <- ifelse(rows$edges == 1e6, verdict(within_budget), NA)
rows$growth <- verdict(rows$time_growth <= 15 & rows$memory_growth <= 11)
options(width = 120)
print(rows, digits = 3, row.names = FALSE, na.print = "")

# All that a call takes outside the core: checks, conversions and the bindings.
set.seed(1)
small <- with_random_weights(igraph::sample_gnm(10, 20))
repeats <- 5000
for (method in c("greedy", "auto")) {
  run <- measure(sum(replicate(repeats, max_edge_coloring(small, method = method)$seconds)))
  added <- 1000 * (run$seconds - run$value) / repeats
  cat(sprintf("\nR layer, 20 edges, %s: %.3f ms a call (%s)", method, added, verdict(added <= 1)))
}
cat("\n")
