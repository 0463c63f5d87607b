# A timetable as each vertex sees it: a sheet for each, or one grid for all.

# The most rows of a table by vertex.
vertex_row_limit <- 5e7

# The same `columns`, with a row for each end of each edge and for each bye.
vertex_columns <- function(columns, result, has_class_times, call) {
  problem <- result$problem
  # The edges that were left out come last, as one more class, which has no byes.
  last <- length(result$class_weights)
  classes <- last + anyNA(result$color)
  cells <- as.double(problem$vertex_count) * classes
  if (cells > vertex_row_limit) {
    abort_mec("too_large", c(
      paste0("A timetable by vertex may have at most ", show_count(vertex_row_limit), " rows."),
      x = paste0("This one would have ", show_count(cells), "."), i = "Use `by = \"edge\"`."
    ), call)
  }
  links <- which(problem$from != problem$to)
  edge <- c(seq_along(problem$from), links)
  partner <- c(problem$to, problem$from[links])
  # A cell is a vertex in a class, counted from 0.
  color <- pmin(result$color[edge], classes, na.rm = TRUE)
  cell <- (c(problem$from, problem$to[links]) - 1L) * classes + color - 1L
  free <- which(tabulate(cell + 1L, cells) == 0) - 1L
  cell <- c(cell, free[free %% classes < last])
  rows <- order(cell, columns$start[edge][seq_along(cell)], edge[seq_along(cell)])
  vertex <- cell[rows] %/% classes + 1L

  columns <- lapply(columns, `[`, edge[rows])
  columns$color <- seq_len(last)[cell[rows] %% classes + 1L]
  if (has_class_times) {
    byes <- which(is.na(columns$edge))
    planned <- class_times(result)
    columns$start[byes] <- planned$start[columns$color[byes]]
    columns$end[byes] <- planned$end[columns$color[byes]]
  }
  who <- list(
    vertex = unname(vertex_labels(problem, vertex)),
    partner = unname(vertex_labels(problem, partner[rows]))
  )
  who$side <- if (has_sides(problem)) c("row", "column")[problem$vertex_type[vertex] + 1]
  who$home <- if (has_hosts(result)) problem$from[edge[rows]] == vertex
  structure(c(who, columns), vertex_ids = vertex)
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
