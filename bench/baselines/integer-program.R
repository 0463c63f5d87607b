# Max Edge-Coloring as an integer program, for the solver CBC.
#
# x_e_k says that edge e is in class k, and y_k is that class's weight. To be fair to the solver the
# model is the strong one: one row bounds y_k by all the edges at a vertex together, classes are
# ordered, and y_k starts at the degree bound's k-th term. Twice the maximum degree, less one,
# is always enough classes.

integer_program <- function(graph) {
  weight <- igraph::E(graph)$weight
  stars <- lapply(igraph::as_adj_edge_list(graph, mode = "all"), as.integer)
  classes <- seq_len(2 * max(lengths(stars)) - 1)
  x <- outer(seq_along(weight), classes, sprintf, fmt = "x_%d_%d")
  y <- paste0("y_", classes)
  sum_of <- function(terms) paste(terms, collapse = "\n + ")
  ranked <- vapply(stars, function(star) sort(weight[star], TRUE)[classes], numeric(length(y)))
  floor <- apply(cbind(ranked, 0), 1, max, na.rm = TRUE)
  at_vertices <- lapply(stars, function(star) {
    edges <- x[star, , drop = FALSE]
    c(
      paste(apply(edges, 2, sum_of), "<= 1"),
      paste(apply(edges, 2, function(column) sum_of(paste(weight[star], column))), "-", y, "<= 0")
    )
  })
  c(
    "Minimize", sum_of(y), "Subject To",
    paste(apply(x, 1, sum_of), "= 1"), unlist(at_vertices),
    paste(y[-length(y)], "-", y[-1], ">= 0"),
    "Bounds", paste(y, ">=", floor), "Binary", x, "End"
  )
}

# The `color` of each edge, or NULL if CBC found no coloring, and whether it is proved `optimal`.
solve_by_cbc <- function(graph, seconds) {
  files <- tempfile(fileext = c(".lp", ".sol"))
  on.exit(unlink(files))
  writeLines(integer_program(graph), files[[1]])
  arguments <- c(files[[1]], "sec", seconds, "threads", 0, "solve", "solution", files[[2]])
  if (system2("cbc", arguments, stdout = FALSE) != 0) {
    stop("CBC failed.", call. = FALSE)
  }
  lines <- readLines(files[[2]])
  chosen <- utils::strcapture(
    "x_([0-9]+)_([0-9]+) +([^ ]+)", lines[-1], data.frame(edge = 0L, class = 0L, value = 0)
  )
  # Out of time, it may write a fractional point, or none.
  chosen <- chosen[which(chosen$value > 1 - 1e-6), ]
  if (nrow(chosen) != igraph::ecount(graph)) {
    return(list(color = NULL, optimal = FALSE))
  }
  list(color = chosen$class[order(chosen$edge)], optimal = startsWith(lines[[1]], "Optimal"))
}
