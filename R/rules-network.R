# The rule `network`: from a graph on the same vertex names to pairs of vertices.

# Plain data, so that a result holds no graph: the `vertices`' names, the ids `from` and `to` among
# them, and whether it is `directed`. Or NULL.
check_network <- function(network, call) {
  if (is.null(network) || inherits(network, "mec_network")) {
    return(network)
  }
  if (igraph::is_igraph(network)) check_entry_count(2 * igraph::ecount(network), "network", call)
  input <- as_input_graph(network, FALSE, call, argument = "network")
  check_entry_count(2 * length(input$from), "network", call)
  network <- c(list(vertices = vertex_words(input)), input[c("from", "to", "directed")])
  structure(network, class = "mec_network")
}

# A chip has qubits that a circuit leaves out, and a few extra couplers do not name all qubits. But
# where each side has a vertex that the other lacks, the names do not match.
network_pairs <- function(network, input, call) {
  labels <- vertex_words(input)
  missed <- setdiff(labels[unique(c(input$from, input$to))], network$vertices)
  unknown <- if (length(missed) > 0) setdiff(network$vertices, labels)
  headline <- "`network` must have the vertex names of the graph, and lacks "
  check_known(unknown, missed, c(headline, enumerate(show_text(missed, "\""))), call)
  ends <- cbind(network$from, network$to)
  if (!network$directed && (input$duplex || !is.null(input[["matrix"]]))) {
    ends <- rbind(ends, ends[, 2:1])
  }
  # In a matrix, a name is first a row that sends and then a column that receives.
  senders <- match(network$vertices, labels)
  receivers <- length(labels) + 1L - match(network$vertices, rev(labels))
  pairs <- cbind(senders[ends[, 1]], receivers[ends[, 2]])
  pairs <- pairs[!is.na(rowSums(pairs)), , drop = FALSE]
  if (nrow(pairs) > 0) pairs
}

# "edge Oslo -- Riga"
network_label <- function(problem, pair) {
  paste("edge", paste(show_vertex(problem, problem$rules$network[pair, ]), collapse = " -- "))
}
