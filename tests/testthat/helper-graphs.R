# Graphs for the tests. The random ones follow R's seed.

graph_of <- function(..., directed = FALSE) {
  igraph::make_graph(c(...), directed = directed)
}

with_edge_attrs <- function(graph, ...) {
  igraph::edge_attr(graph) <- list(...)
  graph
}

# Oslo -- Riga -- Bern -- Rome, with the edge attributes in `...`.
city_path <- function(...) {
  with_edge_attrs(graph_of("Oslo", "Riga", "Riga", "Bern", "Bern", "Rome"), ...)
}

# Directed, with parallel edges, and with loops if `loops`.
random_multigraph <- function(vertices, edges, loops = FALSE) {
  ends <- replicate(edges, sample.int(vertices, 2, replace = loops))
  igraph::make_graph(as.vector(ends), n = vertices)
}

random_bipartite_multigraph <- function(side, edges) {
  ends <- rbind(sample.int(side, edges, TRUE), side + sample.int(side, edges, TRUE))
  igraph::make_graph(as.vector(ends), n = 2 * side, directed = FALSE)
}

# A brick wall of hexagons with a vertex added in the middle of each edge.
heavy_hex_lattice <- function(rows, columns) {
  cell <- matrix(seq_len(rows * columns), rows)
  rung <- ((row(cell) + col(cell)) %% 2 == 0)[-rows, ]
  from <- c(cell[, -columns], cell[-rows, ][rung])
  to <- c(cell[, -1], cell[-1, ][rung])
  middle <- length(cell) + seq_along(from)
  graph_of(rbind(from, middle, middle, to))
}

# The distances among 61 random points. A search cannot prove its optimum in the time of a test.
hard_graph <- function() {
  points <- withr::with_seed(1, matrix(stats::runif(2 * 61), 61))
  with_edge_attrs(igraph::make_full_graph(61), weight = as.vector(stats::dist(points)))
}

# The weights that a call has read.
weights_read <- function(graph, ...) {
  as.data.frame(max_edge_coloring(graph, ..., method = "greedy"))$weight
}
