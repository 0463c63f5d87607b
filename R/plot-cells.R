# A graph too tangled to draw with lines, as its adjacency matrix: a cell for each edge. A few
# classes have their colors, and the others are gray, darker if heavier.

most_named_cells <- 45
most_cells <- 200

cells_scene <- function(x, classes) {
  all <- vertex_rows(x$problem)
  is_switch <- length(all$nouns) == 2
  from <- c(all$from, if (!is_switch) all$to)
  to <- c(all$to, if (!is_switch) all$from)
  sides <- matrix_sides(all, from, to)
  steps <- ceiling(lengths(sides) / most_cells)
  ranked <- heaviest_classes(x)
  classes <- classes %||% utils::head(ranked, length(class_palette))
  others <- setdiff(ranked, classes)

  bin <- function(rows, axis) ceiling(match(rows, sides[[axis]]) / steps[[axis]])
  cells <- data.frame(x = bin(to, "x"), y = bin(from, "y"), class = rep_len(x$color, length(to)))
  # Of the edges that share a cell, one can be seen: a colored one, or else the heaviest class.
  cells <- cells[order(match(cells$class, c(classes, others)), cells$x, cells$y, na.last = NA), ]
  cells <- cells[data.table::rowid(cells$x, cells$y) == 1, ]
  grays <- grDevices::gray(seq(0.76, 0.93, length.out = length(others)))
  fills <- c(class_colors(x)[classes], grays)
  fill_of <- function(class) fills[match(class, c(classes, others))]
  cells$fill <- fill_of(cells$class)
  keyed <- c(classes, others[unique(round(seq(0, 1, 0.5) * (length(others) - 1)) + 1)])
  keyed <- keyed[!is.na(keyed)]

  titles <- if (is_switch) c("Receiver", "Sender") else c("Vertex", "Vertex")
  axes <- Map(cell_axis, sides, steps, titles, list(all$rows$vertex), list(x$problem))
  axes$y$limits <- rev(axes$y$limits)
  list(
    x = axes$x, y = axes$y,
    layers = list(cells = new_layer(
      "bar", cells,
      start = cells$x - 0.5, end = cells$x + 0.5, top = cells$y - 0.5, bottom = cells$y + 0.5,
      outline = NA
    )),
    key = data.frame(label = class_labels(x, keyed), color = fill_of(keyed), lty = 0, pch = 22),
    is_key_beside = TRUE, note = rows_note(all, unique(unlist(sides)))
  )
}

# The rows along `x` and `y`. Those of a large matrix are the busiest, if their edges fill a good
# part of it, and else all, busiest first.
matrix_sides <- function(all, from, to) {
  side <- all$rows$side
  ranked <- busiest_first(all$rows)
  sides <- lapply(c(x = max(side), y = 1), function(one) {
    if (sum(side == one) <= most_named_cells) which(side == one) else ranked[side[ranked] == one]
  })
  core <- lapply(sides, function(rows) {
    if (length(rows) <= most_named_cells) rows else rows[seq_len(most_named_cells * 2 / 3)]
  })
  inside <- to %in% core$x & from %in% core$y
  filled <- sum(data.table::rowid(from[inside], to[inside]) == 1)
  if (filled < prod(lengths(core)) / 4) {
    return(sides)
  }
  list(x = intersect(core$x, to[inside]), y = intersect(core$y, from[inside]))
}

# An axis whose cells have `step` of the `shown` rows each: by name, or by rank if they are many.
cell_axis <- function(shown, step, title, vertices, problem) {
  limits <- c(0, ceiling(length(shown) / step)) + 0.5
  if (length(shown) <= most_named_cells) {
    ticks <- data.frame(at = seq_along(shown), label = short_labels(problem, vertices[shown], 14))
    return(new_axis(limits, ticks, title, is_named = TRUE))
  }
  ticks <- axis_ticks(c(1, length(shown)))
  ticks$at <- (ticks$at - 0.5) / step + 0.5
  new_axis(limits, ticks, paste0(title, ", busiest first"))
}
