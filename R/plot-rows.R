# Which vertices get a row of a picture. A row is a vertex or, in a switch, a vertex as a sender or
# as a receiver.

# `rows` has the `vertex`, `side`, `load` and `degree` of each row that has an edge, in vertex
# order, senders first. `from` and `to` are each edge's rows, and `nouns` names the sides.
vertex_rows <- function(problem) {
  ports <- switch_ports(problem)
  if (is.null(ports)) {
    vertex <- seq_len(problem$vertex_count)
    side <- rep(1L, length(vertex))
    ends <- c(problem$from, problem$to)
  } else {
    vertex <- c(ports$senders, ports$receivers)
    side <- rep(1:2, lengths(ports[c("senders", "receivers")]))
    ends <- c(ports$row, length(ports$senders) + ports$column)
  }
  has_edge <- tabulate(ends, length(vertex)) > 0
  ends <- cumsum(has_edge)[ends]
  rows <- data.frame(vertex = vertex[has_edge], side = side[has_edge])
  edges <- seq_along(problem$from)
  from <- ends[edges]
  to <- ends[length(edges) + edges]
  # A loop has both its ends in one row, and keeps it busy once.
  rows$load <- c(rowsum(c(problem$weight, problem$weight * (from != to)), ends))
  rows$degree <- tabulate(c(from, to[from != to]), nrow(rows))
  list(
    rows = rows, from = from, to = to,
    nouns = if (is.null(ports)) "vertices" else c("senders", "receivers")
  )
}

# The rows by side, and busiest first.
busiest_first <- function(rows) {
  order(rows$side, -rows$load, -rows$degree)
}

# The busiest rows whose heights add up to `room` at most. The sides take turns.
busiest_rows <- function(rows, room, height = rep(1, nrow(rows))) {
  ranked <- busiest_first(rows)
  turns <- ranked[order(data.table::rowid(rows$side[ranked]))]
  fits <- cumsum(height[turns]) <= room | !duplicated(rows$side[turns])
  ranked[ranked %in% turns[fits]]
}

# The rows of the vertices that a user names, in the user's order.
chosen_rows <- function(rows, vertices, problem, call) {
  order(rows$side, vertex_places(vertices, problem, call)[rows$vertex], na.last = NA)
}

# For each vertex, its place in the argument `vertices`, or NA.
vertex_places <- function(vertices, problem, call) {
  if (inherits(vertices, "igraph.vs")) {
    vertices <- vertex_labels(problem, as.integer(vertices))
  }
  if (!is.atomic(vertices) || is.logical(vertices) || length(vertices) == 0) {
    abort_argument("vertices", "the names of vertices, or their ids if unnamed", vertices, call)
  }
  places_by_vertex(as_names(vertices), "vertices", problem, call)
}

rows_note <- function(all, shown, how = " busiest") {
  count <- function(rows) tabulate(all$rows$side[rows], length(all$nouns))
  left_out_note(count(shown), count(seq_len(nrow(all$rows))), all$nouns, how)
}
