# The certified gap on the families that are hardest for the search, as a Markdown table.
#
# Usage: MEC_INSTANCES=FOLDER Rscript bench/frontier.R [PATTERN [SEEDS [CALLS]]]
#
# PATTERN is a regular expression for the families' names, and SEEDS the number of seeds (default
# 5). CALLS is "default", "timed" (with `time_limit = 10`) or "both". The whole table takes about
# 35 minutes.

source("bench/common.R")
source("bench/families.R")

time_limit <- 10

# A row of the table. `graph` is code, which runs again for each seed. `...` goes to `solve`.
family <- function(name, graph, ..., solve = max_edge_coloring) {
  code <- substitute(graph)
  scope <- parent.frame()
  list(list(
    name = name,
    generate = function() eval(code, scope),
    solve = function(graph, time_limit) solve(graph, ..., time_limit = time_limit)
  ))
}

# The rows that `rows` gives for each combination of the values in `...`.
for_each <- function(rows, ...) {
  do.call(c, .mapply(rows, expand.grid(..., stringsAsFactors = FALSE), NULL))
}

# As few colors as always suffice: Koenig's number or Vizing's.
solve_with_fewest <- function(graph, ...) {
  spare <- !igraph::bipartite_mapping(graph)$res
  max_edge_coloring(graph, max_colors = max(igraph::degree(graph)) + spare, ...)
}

# Three rows for the graphs that `generate()` makes: plain, with `max_colors`, and with `setup`.
three_ways <- function(name, generate) {
  c(
    family(name, generate()),
    family(paste0(name, ", `max_colors`"), generate(), solve = solve_with_fewest),
    family(paste0(name, ", `setup`"), generate(), setup = 500)
  )
}

near_regular_graph <- function(vertices, degree) {
  graph <- igraph::sample_k_regular(vertices, degree)
  with_random_weights(igraph::delete_edges(graph, sample.int(igraph::ecount(graph), vertices / 10)))
}

families <- c(
  for_each(ports = c(256, 1000), function(ports) {
    c(
      family(paste("Uniform", ports), dense_graph(ports^2)),
      family(sprintf("Uniform %d, `max_colors`", ports), dense_graph(ports^2), max_colors = ports)
    )
  }),
  for_each(ports = c(32, 128, 256), function(ports) {
    family(paste("Gravity", ports), switch_graph(gravity_matrix(ports)))
  }),
  three_ways("Gravity 64", function() switch_graph(gravity_matrix(64))),
  for_each(ports = c(32, 64, 128, 256), function(ports) {
    family(paste("Noisy gravity", ports), switch_graph(gravity_matrix(ports, noise = 0.1)))
  }),
  for_each(ports = c(64, 256), function(ports) {
    family(paste("Outer", ports), switch_graph(outer(seq_len(ports), seq_len(ports))))
  }),
  for_each(vertices = c(11, 15, 21, 31), function(vertices) {
    family(paste("Odd complete", vertices), with_random_weights(igraph::make_full_graph(vertices)))
  }),
  family("cost266, `duplex`", read_instance("real/demand_cost266.csv"), duplex = TRUE),
  family("cost266", read_instance("real/demand_cost266.csv")),
  family("abilene", read_instance("real/demand_abilene.csv")),
  family("Shuffles 150, 2 jobs", switch_graph(shuffle_matrix(150, 2))),
  family("Shuffles 125, 4 jobs", switch_graph(shuffle_matrix(125, 4))),
  family("Shuffles 100, 8 jobs", switch_graph(shuffle_matrix(100, 8))),
  family("10-regular, 1e6 edges", igraph::sample_k_regular(2e5, 10), solve = edge_coloring),
  three_ways("Sums 64", function() switch_graph(sum_matrix(64))),
  three_ways("Distances 64", function() switch_graph(distance_matrix(64))),
  three_ways("Log-normal gravity 64", function() {
    switch_graph(gravity_matrix(64, mass = stats::rlnorm))
  }),
  three_ways("Pareto 64", function() switch_graph(pareto_matrix(64))),
  three_ways("Four weights 64", function() switch_graph(uniform_matrix(64, c(10, 50, 200, 1000)))),
  three_ways("Near-regular 200", function() near_regular_graph(200, 20)),
  three_ways("Undirected gravity 65", function() triangle_graph(symmetric_gravity_matrix(65)))
)

percent <- function(gap) if (gap == 0) "0" else sprintf("%.3f %%", 100 * gap)

# The cells for one kind of call on all of `graphs`.
summarize <- function(family, graphs, time_limit) {
  runs <- lapply(seq_along(graphs), function(seed) {
    set.seed(seed)
    run <- measure(family$solve(graphs[[seed]], time_limit))
    data.frame(gap = run$value$gap, proved = run$value$optimal, seconds = run$seconds)
  })
  runs <- do.call(rbind, runs)
  c(
    percent(max(runs$gap)), percent(stats::median(runs$gap)), sum(runs$proved),
    sprintf("%.2f", max(runs$seconds))
  )
}

print_row <- function(cells) {
  cat("|", paste(cells, collapse = " | "), "|\n")
  flush(stdout())
}

arguments <- c(pattern = "", seeds = "5", calls = "both")
given <- commandArgs(trailingOnly = TRUE)
arguments[seq_along(given)] <- given
if (length(given) > 3 || !grepl("^[1-9][0-9]*$", arguments[["seeds"]])) {
  stop("Usage: Rscript bench/frontier.R [PATTERN [SEEDS [default | timed | both]]]", call. = FALSE)
}
calls <- match.arg(arguments[["calls"]], c("both", "default", "timed"))
limits <- list(default = NULL, timed = time_limit)[if (calls == "both") TRUE else calls]
wanted <- grepl(arguments[["pattern"]], vapply(families, `[[`, "", "name"), ignore.case = TRUE)
if (!any(wanted)) {
  stop("No family's name matches ", arguments[["pattern"]], call. = FALSE)
}

titles <- c(default = "default", timed = paste(time_limit, "s"))[names(limits)]
print_row(c("family", rbind(paste0(titles, ": worst"), "median", "proved", "seconds")))
cat("|---|", strrep("--:|", 4 * length(limits)), "\n", sep = "")
for (row in families[wanted]) {
  graphs <- lapply(seq_len(as.integer(arguments[["seeds"]])), function(seed) {
    set.seed(seed)
    row$generate()
  })
  print_row(c(row$name, unlist(lapply(limits, summarize, family = row, graphs = graphs))))
}
