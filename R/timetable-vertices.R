# A timetable as each vertex sees it: a sheet for each, or one grid for all.

# The most rows of a table by vertex.
vertex_row_limit <- 5e7

# The same `columns`, with a row for each end of each edge and for each bye, in order of vertex and
# class, or without classes of time. The edges that were left out come last.
vertex_columns <- function(columns, result, has_class_times, call) {
  problem <- result$problem
  links <- which(problem$from != problem$to)
  edge <- c(seq_along(problem$from), links)
  vertex <- c(problem$from, problem$to[links])
  color <- columns[["color"]][edge]
  byes <- if (!is.null(color)) find_byes(vertex, color, result, call)
  vertex <- c(vertex, byes$vertex)
  color <- c(color, byes$color)
  edge <- edge[seq_along(vertex)]
  rows <- order(vertex, color %||% vertex, columns$start[edge], edge)
  vertex <- vertex[rows]
  edge <- edge[rows]

  columns <- lapply(columns, `[`, edge)
  columns$color <- color[rows]
  for (time in if (has_class_times && !is.null(byes)) c("start", "end")) {
    columns[[time]][is.na(edge)] <- class_times(result)[[time]][columns$color[is.na(edge)]]
  }
  who <- list(vertex = vertex, partner = problem$from[edge] + problem$to[edge] - vertex)
  who <- lapply(who, function(ends) unname(vertex_labels(problem, ends)))
  who$side <- if (has_sides(problem)) c("row", "column")[problem$vertex_type[vertex] + 1]
  who$home <- if (has_hosts(result)) problem$from[edge] == vertex
  structure(c(who, columns), vertex_ids = vertex)
}

# The pairs of a `vertex` and a `color` that are not among the given ones.
find_byes <- function(vertex, color, result, call) {
  classes <- length(result$class_weights)
  cells <- as.double(result$problem$vertex_count) * classes
  if (cells > vertex_row_limit) {
    abort_mec("too_large", c(
      paste0("A timetable by vertex may have at most ", show_count(vertex_row_limit), " rows."),
      x = paste0("This one would have ", show_count(cells), "."), i = "Use `by = \"edge\"`."
    ), call)
  }
  free <- which(tabulate((vertex - 1L) * classes + color, cells) == 0) - 1L
  list(vertex = free %/% classes + 1L, color = free %% classes + 1L)
}

# From the columns by vertex: a row for each class, and each vertex's partners in a column.
grid_columns <- function(columns, result) {
  problem <- result$problem
  classes <- sort(unique(columns$color), na.last = TRUE)
  row <- match(columns$color, classes)
  cell <- row + length(classes) * (attr(columns, "vertex_ids") - 1)
  partners <- as_names(columns$partner)
  cells <- matrix(NA_character_, length(classes), problem$vertex_count)
  cells[cell] <- partners
  shared <- cell %in% cell[duplicated(cell)]
  cells[sort(unique(cell[shared]))] <- tapply(partners[shared], cell[shared], toString)
  first <- function(order) order[match(seq_along(classes), row[order])]
  times <- list(
    color = classes, start = columns$start[first(order(columns$start))],
    end = columns$end[first(order(-columns$end))]
  )
  names <- make.unique(c(names(times), vertex_words(problem)))
  rlang::set_names(c(times, lapply(seq_len(ncol(cells)), function(v) cells[, v])), names)
}
