# Generators of graphs whose weights are related to each other, as real traffic's are.
# Source bench/common.R first.

# The bipartite graph of a switch: an edge from input i to output j for each positive demand.
switch_graph <- function(demands) {
  cell <- which(demands > 0, arr.ind = TRUE)
  ends <- rbind(cell[, 1], nrow(demands) + cell[, 2])
  graph <- igraph::make_graph(as.vector(ends), n = sum(dim(demands)), directed = FALSE)
  igraph::set_edge_attr(graph, "weight", value = as.double(demands[cell]))
}

# The complete graph whose weights are a square matrix's upper triangle.
triangle_graph <- function(demands) {
  graph <- igraph::make_full_graph(nrow(demands))
  igraph::set_edge_attr(graph, "weight", value = as.double(demands[igraph::as_edgelist(graph)]))
}

# The rest are matrices of demands among `ports` ports.

uniform_matrix <- function(ports, weights = 1:1000) {
  matrix(sample(weights, ports^2, replace = TRUE), ports)
}

# Each demand is the product of its ports' masses, times log-normal noise.
gravity_matrix <- function(ports, noise = 0, mass = function(n) stats::runif(n, 0.05, 1)) {
  ceiling(1e4 * outer(mass(ports), mass(ports)) * exp(stats::rnorm(ports^2, sd = noise)))
}

# The same, but a port has one mass for sending and receiving.
symmetric_gravity_matrix <- function(ports) {
  mass <- stats::runif(ports, 0.05, 1)
  ceiling(1e4 * outer(mass, mass))
}

# A data center's shuffles, added up. In each job a reducer gets the same amount from each mapper,
# so a column has few distinct values. Two jobs fill about 60 % of the matrix, and eight nearly all.
shuffle_matrix <- function(ports, jobs) {
  some_ports <- function() stats::runif(ports) < stats::runif(1, 0.3, 1)
  job <- function() outer(some_ports(), some_ports() * sample.int(6, ports, replace = TRUE))
  Reduce(`+`, replicate(jobs, job(), simplify = FALSE))
}

sum_matrix <- function(ports) {
  outer(sample.int(500, ports, replace = TRUE), sample.int(500, ports, replace = TRUE), "+")
}

# Between random points of a square.
distance_matrix <- function(ports) {
  ceiling(1000 * as.matrix(stats::dist(matrix(stats::runif(2 * ports), ports))))
}

pareto_matrix <- function(ports, shape = 1.2) {
  matrix(ceiling(10 * stats::runif(ports^2)^(-1 / shape)), ports)
}
