# The Gantt chart. Row 1 is at the top, and time runs from 0 to the cost.

most_named_rows <- 60
idle_fill <- "gray94"
setup_fill <- "gray60"

schedule_scene <- function(x) {
  problem <- x$problem
  rows <- schedule_rows(problem)
  times <- class_times(x)
  start <- times$start[x$color]
  bars <- data.frame(
    y = c(rows$from, rows$to), start = rep(start, 2), end = rep(start + problem$weight, 2),
    class = rep(x$color, 2), partner = c(problem$to, problem$from)
  )
  # A loop has both its ends in one row.
  bars <- bars[c(rep(TRUE, length(start)), rows$from != rows$to), ]
  bars$fill <- class_fill(bars$class)
  bars$label <- if (rows$are_named) short_labels(problem, bars$partner) else character(nrow(bars))
  span <- if (x$cost > 0) x$cost else 1
  list(
    type = "schedule",
    bars = bars, lanes = rows$lanes, axis = rows$axis, row_title = rows$title,
    are_named = rows$are_named, half_height = if (rows$are_named) 0.42 else 0.5,
    classes = data.frame(class = seq_along(times$start), times), setup = problem$setup,
    lower_bound = x$lower_bound, bound_label = paste("lower bound", show_number(x$lower_bound)),
    span = span, depth = max(rows$lanes$bottom, 1.5)
  )
}

# The row of each edge's two ends, the gray `lanes` behind the bars, and the labels of the `axis`.
schedule_rows <- function(problem) {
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
  are_named <- length(vertex) <= most_named_rows
  y <- seq_along(vertex)
  if (!are_named) {
    busy <- rowsum(c(rep(problem$weight, 2), numeric(length(y))), c(ends, y))
    y[order(side, -busy)] <- y
  }
  y <- y + (side - 1) * max(0.6, 0.03 * length(y))
  edges <- seq_along(problem$from)
  rows <- list(from = y[ends[edges]], to = y[ends[length(edges) + edges]], are_named = are_named)
  if (are_named) {
    prefix <- if (!is.null(ports)) c("from ", "to ")[side]
    return(c(rows, list(
      lanes = data.frame(top = y - 0.42, bottom = y + 0.42),
      axis = data.frame(y = y, label = paste0(prefix, short_labels(problem, vertex)))
    )))
  }
  lanes <- data.frame(top = tapply(y, side, min) - 0.5, bottom = tapply(y, side, max) + 0.5)
  nouns <- if (is.null(ports)) "vertices" else c("senders", "receivers")[unique(side)]
  c(rows, list(
    lanes = lanes, title = "Busiest first",
    axis = data.frame(y = rowMeans(lanes), label = paste(show_count(table(side)), nouns))
  ))
}

# The classes whose numbers have room above the chart, given a digit's width as a share of it.
numbered_classes <- function(scene, digit_share) {
  classes <- scene$classes
  classes$middle <- (classes$start + classes$end) / 2
  reach <- (nchar(classes$class) + 1.5) * digit_share * scene$span / 2
  shown <- logical(nrow(classes))
  taken <- -Inf
  for (class in classes$class) {
    shown[[class]] <- classes$middle[[class]] - reach[[class]] >= taken
    if (shown[[class]]) taken <- classes$middle[[class]] + reach[[class]]
  }
  classes[shown, ]
}

draw_schedule <- function(scene) {
  inches <- function(text, cex = 1) graphics::strwidth(text, "inches", cex = cex)
  line <- graphics::par("csi")
  row_height <- (graphics::par("fin")[[2]] - 7 * line) / scene$depth
  size <- if (scene$are_named) max(0.3, min(0.85, 1.05 * row_height / line)) else 0.85
  left <- if (scene$are_named) max(inches(scene$axis$label, size), 0) / line + 1 else 3
  old <- graphics::par(mar = c(3.4, left, 3.6, 1.5), mgp = c(2, 0.5, 0), tcl = -0.3)
  on.exit(graphics::par(old))
  graphics::plot.new()
  graphics::plot.window(c(0, scene$span), c(scene$depth + 0.1, 0.4), xaxs = "i", yaxs = "i")
  draw_bars(scene, size)
  graphics::segments(scene$lower_bound, 0.4, y1 = scene$depth + 0.1, lty = "42", lwd = 2, xpd = NA)

  ticks <- graphics::axTicks(1)
  graphics::axis(1, ticks, axis_numbers(ticks), cex.axis = 0.85)
  graphics::title(xlab = "Time")
  if (nrow(scene$axis) > 0) {
    graphics::mtext(
      scene$axis$label, 2,
      at = scene$axis$y, line = 0.4, las = if (scene$are_named) 1 else 0,
      cex = size * graphics::par("cex")
    )
  }
  graphics::title(ylab = scene$row_title, line = 1.6)
  draw_schedule_notes(scene)
}

draw_bars <- function(scene, size) {
  lanes <- scene$lanes
  bars <- scene$bars
  starts <- scene$classes$start
  if (nrow(lanes) > 0) {
    graphics::rect(0, lanes$top, scene$span, lanes$bottom, col = idle_fill, border = NA)
  }
  if (nrow(bars) == 0) {
    return()
  }
  if (scene$setup > 0) {
    graphics::rect(starts - scene$setup, 0.5, starts, scene$depth, col = setup_fill, border = NA)
  }
  half <- scene$half_height
  graphics::rect(bars$start, bars$y - half, bars$end, bars$y + half, col = bars$fill, border = NA)
  if (scene$are_named) {
    cex <- 0.9 * size
    fits <- graphics::strwidth(bars$label, cex = cex) < 0.9 * (bars$end - bars$start) & cex > 0.45
    graphics::text(
      (bars$start + bars$end) / 2, bars$y, ifelse(fits, bars$label, ""),
      col = text_color_on(bars$fill), cex = cex
    )
  }
}

draw_schedule_notes <- function(scene) {
  cex <- 0.8 * graphics::par("cex")
  classes <- numbered_classes(scene, graphics::strwidth("0", cex = 0.8) / scene$span)
  if (nrow(classes) > 0) {
    graphics::mtext(classes$class, at = classes$middle, line = 0.1, cex = cex)
    graphics::mtext("Class", adj = 0, line = 1, cex = cex)
  }
  draw_title(scene$title, line = 2.2)
  keys <- c(TRUE, scene$setup > 0, TRUE)
  draw_key(
    c("idle", "setup", scene$bound_label)[keys],
    pch = c(22, 22, NA)[keys], pt.bg = c(idle_fill, setup_fill, NA)[keys], pt.cex = 1.6,
    pt.lwd = 0.5, col = c("gray50", "gray50", "black")[keys], lty = c(0, 0, 2)[keys]
  )
}
