# The way in for every graph.

# Reads a graph as a plain list:
#   from, to         the ends of each edge, as integer vertex ids from 1
#   vertex_count     an integer
#   vertex_names     a vector with a name for each vertex, or NULL
#   directed, duplex TRUE or FALSE
#   edge_attributes  a named list of vectors, where weights are looked for
# `duplex` arrives checked. Every field but `edge_attributes` is kept in a result's `problem`.
as_input_graph <- function(graph, duplex, call) {
  if (!igraph::is_igraph(graph)) {
    abort_argument("graph", "an igraph graph", graph, call)
  }
  input_from_igraph(graph, duplex, call)
}

input_from_igraph <- function(graph, duplex, call) {
  check_size(igraph::ecount(graph), igraph::vcount(graph), call)
  ends <- igraph_ends(graph)
  list(
    from = ends$from,
    to = ends$to,
    vertex_count = as.integer(igraph::vcount(graph)),
    vertex_names = igraph::vertex_attr(graph)[["name"]],
    directed = igraph::is_directed(graph),
    duplex = duplex,
    edge_attributes = igraph::edge_attr(graph)
  )
}
