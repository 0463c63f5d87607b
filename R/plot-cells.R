# A graph too tangled to draw with lines, as its adjacency matrix: a cell for each edge, shaded
# from dark for the heaviest class to light for the lightest.

cells_scene <- function(x, classes) {
  problem <- x$problem
  ports <- switch_ports(problem)
  if (is.null(ports)) {
    # With the hubs in one corner, the cells show how the classes fill up.
    degree <- tabulate(c(problem$from, problem$to), problem$vertex_count)
    rank <- rank(-degree, ties.method = "first")
    from <- rank[problem$from]
    to <- rank[problem$to]
    cells <- data.frame(x = c(to, from), y = c(from, to))
    size <- rep(problem$vertex_count, 2)
    titles <- rep("Vertex, most edges first", 2)
  } else {
    cells <- data.frame(x = ports$column, y = ports$row)
    size <- lengths(ports[c("receivers", "senders")], use.names = FALSE)
    titles <- c("Receiver", "Sender")
  }
  cells$class <- x$color
  # Of the edges that share a spot on the page, only the heaviest class could be seen.
  cells <- cells[order(cells$class), ]
  cells <- cells[cells$class %in% (classes %||% cells$class), ]
  step <- ceiling(size / 200)
  cells$x <- (ceiling(cells$x / step[[1]]) - 0.5) * step[[1]] + 0.5
  cells$y <- (ceiling(cells$y / step[[2]]) - 0.5) * step[[2]] + 0.5
  cells <- cells[data.table::rowid(cells$x, cells$y) == 1, ]
  classes <- classes %||% seq_along(x$class_weights)
  shades <- grDevices::hcl.colors(length(classes) + 1, "viridis")[seq_along(classes)]
  cells$fill <- shades[match(cells$class, classes)]
  keyed <- unique(round(seq(1, length(classes), length.out = min(length(classes), 8))))
  list(
    type = "cells", cells = cells, step = step, size = size, titles = titles,
    key = data.frame(fill = shades[keyed], label = class_labels(x, classes[keyed]))
  )
}

draw_cells <- function(scene) {
  cells <- scene$cells
  half <- scene$step / 2
  old <- graphics::par(
    mar = c(3.4, 3.4, 2.5, side_key_width(scene$key$label)), mgp = c(2, 0.5, 0), tcl = -0.3
  )
  on.exit(graphics::par(old))
  graphics::plot.default(
    NA,
    xlim = c(0.5, scene$size[[1]] + 0.5), ylim = c(scene$size[[2]] + 0.5, 0.5), xaxs = "i",
    yaxs = "i", xlab = scene$titles[[1]], ylab = scene$titles[[2]], cex.axis = 0.85
  )
  graphics::rect(
    cells$x - half[[1]], cells$y - half[[2]], cells$x + half[[1]], cells$y + half[[2]],
    col = cells$fill, border = NA
  )
  draw_title(scene$title, line = 1)
  draw_side_key(scene$key$label, fill = scene$key$fill)
}
