# The families that are hardest for the search. Each has a `name`, a function `generate()` that
# makes a graph, and a function `solve(graph, time_limit)`.

source("bench/families.R")

# A list of one family. `graph` is code, which runs again for each seed. `...` goes to `solve`.
family <- function(name, graph, ..., solve = max_edge_coloring) {
  code <- substitute(graph)
  scope <- parent.frame()
  list(list(
    name = name,
    generate = function() eval(code, scope),
    solve = function(graph, time_limit) solve(graph, ..., time_limit = time_limit)
  ))
}

# The families that `rows` gives for each combination of the values in `...`.
for_each <- function(rows, ...) {
  do.call(c, .mapply(rows, expand.grid(..., stringsAsFactors = FALSE), NULL))
}

named_like <- function(families, pattern) {
  wanted <- grepl(pattern, vapply(families, `[[`, "", "name"), ignore.case = TRUE)
  if (!any(wanted)) {
    stop("No family's name matches ", pattern, call. = FALSE)
  }
  families[wanted]
}

# A graph for each seed from 1 to `seeds`.
generated <- function(family, seeds) {
  lapply(seq_len(seeds), function(seed) {
    set.seed(seed)
    family$generate()
  })
}

# A row for each of those graphs. The gap of a call that finds no coloring is infinite.
run_family <- function(family, graphs, time_limit = NULL) {
  do.call(rbind, lapply(seq_along(graphs), function(seed) {
    set.seed(seed)
    run <- measure(tryCatch(
      family$solve(graphs[[seed]], time_limit),
      maxedgecolor_error_undecided = function(error) list(gap = Inf, optimal = FALSE)
    ))
    data.frame(gap = run$value$gap, proved = run$value$optimal, run[c("seconds", "cpu")])
  }))
}

# As few colors as always suffice: Koenig's number or Vizing's.
solve_with_fewest <- function(graph, ...) {
  spare <- !igraph::bipartite_mapping(graph)$res
  max_edge_coloring(graph, max_colors = max(igraph::degree(graph)) + spare, ...)
}

# Three families for the graphs that `generate()` makes: plain, with `max_colors`, and with `setup`.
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

hard_families <- c(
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
