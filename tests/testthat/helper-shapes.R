# Symmetric graphs with equal weights, and a default call of every function that takes one. Ties
# are everywhere in them, which random tests never draw. bench/shapes.R uses these too.

# Each call may use the `graph`, its coloring `result`, its split schedule `split`, and a `file`.
default_calls <- alist(
  result = max_edge_coloring(graph),
  split = preemptive_schedule(graph),
  asynchronous_schedule = stopifnot(asynchronous_schedule(graph)$cost <= result$cost),
  edge_coloring = edge_coloring(graph),
  as_demands = as_demands(igraph::as_data_frame(graph)),
  birkhoff = if (is_regular(graph)) birkhoff(igraph::as_adjacency_matrix(graph)),
  bottlenecks = bottlenecks(result),
  certify = certify(result, file),
  check_certificate = check_certificate(file, result),
  color_classes = color_classes(graph, result),
  color_edges = color_edges(graph, result),
  critical_set = critical_set(graph, igraph::ecount(graph) %/% 2, igraph::ecount(graph)),
  edge_coloring_cost = stopifnot(edge_coloring_cost(graph, result) == result$cost),
  is_edge_coloring = stopifnot(is_edge_coloring(graph, result)),
  list_edge_coloring = list_edge_coloring(graph, lapply(result$color, function(k) k + 0:2)),
  mec_lower_bound = stopifnot(mec_lower_bound(graph) <= result$cost),
  mec_ratio = mec_ratio(max(igraph::degree(graph))),
  partial_edge_coloring = partial_edge_coloring(graph, max_colors = 2, time_limit = 0.05),
  window = preemptive_schedule(graph, window = 1.5, time_limit = 0.05),
  refine = refine(result, c("gaps", "breaks", "completion"), time_limit = 0.05),
  replan = replan(result, graph),
  switch_configurations = switch_configurations(
    preemptive_schedule(igraph::as_adjacency_matrix(graph))
  ),
  timetable = timetable(result),
  write_model = write_model(graph, paste0(file, ".lp")),
  write_schedule = write_schedule(result, paste0(file, ".csv")),
  read_demands = read_demands(paste0(file, ".csv")),
  summary = utils::capture.output(result, summary(result), split, summary(split)),
  plot = withr::with_pdf(NULL, c(plot(result), plot(split)))
)

is_regular <- function(graph) {
  length(unique(igraph::degree(graph))) == 1
}

# A list of `make(size)` for each size, with names.
shapes_of <- function(family, sizes, make) {
  stats::setNames(lapply(sizes, make), paste(family, sizes))
}

named_graphs <- function(names) {
  lapply(stats::setNames(nm = names), igraph::make_graph)
}

rings <- function(sizes) shapes_of("Ring", sizes, igraph::make_ring)
stars <- function(sizes) shapes_of("Star", sizes, function(n) igraph::make_star(n, "undirected"))
complete_graphs <- function(sizes) shapes_of("K", sizes, igraph::make_full_graph)
lattices <- function(sizes) shapes_of("Lattice", sizes, function(n) igraph::make_lattice(c(n, n)))

# A lattice whose rows and columns are rings.
tori <- function(sizes) {
  shapes_of("Torus", sizes, function(n) {
    cells <- matrix(seq_len(n^2), n)
    turned <- c(2:n, 1)
    ends <- rbind(c(cells, cells), c(cells[turned, ], cells[, turned]))
    igraph::make_graph(as.vector(ends), directed = FALSE)
  })
}
