# `from` and `to` of an igraph graph.
#
# A large graph is read a block at a time: that takes a fraction of the memory of `as_edgelist()`,
# and Ctrl-C is heard between blocks.
igraph_ends <- function(graph, block = 2^16, edge_count = igraph::ecount(graph)) {
  if (edge_count <= block) {
    ends <- igraph::as_edgelist(graph, names = FALSE)
    return(list(from = as.integer(ends[, 1]), to = as.integer(ends[, 2])))
  }
  from <- integer(edge_count)
  to <- integer(edge_count)
  without_vertex_sequences({
    for (first in seq(1, edge_count, by = block)) {
      edges <- first:min(first + block - 1, edge_count)
      ends <- igraph::ends(graph, edges, names = FALSE)
      storage.mode(ends) <- "integer"
      from[edges] <- ends[, 1]
      to[edges] <- ends[, 2]
    }
  })
  list(from = from, to = to)
}

# From igraph 2.3.0 on, `ends()` makes a vertex sequence unless told not to, and so copies every
# vertex attribute for each block. Older versions are left alone: in 1.3.5, `with_igraph_opt()`
# keeps the user's later settings of the option from taking effect.
without_vertex_sequences <- function(code) {
  if (package_version(getNamespaceVersion("igraph")) < "2.3.0") {
    return(code)
  }
  igraph::with_igraph_opt(list(return.vs.es = FALSE), code)
}
