# A scene in base graphics. Text is measured, and shrinks where the page is small.

draw_scene <- function(scene) {
  has_panels <- !is.null(scene$panels)
  old <- graphics::par(c(if (has_panels) c("mfrow", "cex", "mex", "oma"), "mar", "tcl", "xpd"))
  on.exit(graphics::par(old))
  heading <- 1.8 + length(scene$note)
  graphics::par(tcl = -0.3, xpd = NA)
  if (has_panels) {
    grid <- grDevices::n2mfrow(length(scene$panels))
    is_wide <- diff(graphics::par("din")) < 0
    graphics::par(mfrow = sort(grid, decreasing = !is_wide), oma = c(0, 0, heading, 0), cex = 0.9)
    for (panel in seq_along(scene$panels)) {
      draw_panel(scene, above = 0.9, panel = panel)
      size <- size_to_fit(scene$panels, 0.95 * graphics::par("fin")[[1]], 0.85)
      graphics::mtext(scene$panels[[panel]], line = 0.3, cex = size * graphics::par("cex"))
    }
  } else {
    draw_with_key(scene, heading)
  }
  draw_heading(scene, if (has_panels) "ndc" else "nfc")
}

# The key ends at the figure's right side, level with the middle of the panel or above it.
draw_with_key <- function(scene, heading) {
  key <- scene$key
  page <- graphics::par("fin")
  labels <- paste0(key$label, " ")
  is_beside <- isTRUE(scene$is_key_beside)
  if (is_beside) {
    largest <- min(0.8, page[[2]] / margin_line() / (NROW(key) + 8))
    size <- size_to_fit(labels, page[[1]] / 4, largest)
    draw_panel(scene, heading, beside = inches(labels, size) / margin_line() + 3.2 * size)
    height <- graphics::grconvertY(0.5, "npc")
  } else {
    size <- size_to_fit(paste0("MMM", labels, collapse = ""), 0.6 * page[[1]], 0.8)
    draw_panel(scene, heading + 1.6)
    height <- graphics::grconvertY(1, "npc") + graphics::yinch(1.45 * margin_line())
  }
  is_box <- key$pch %in% 22
  if (!is.null(key)) {
    graphics::legend(
      graphics::grconvertX(1, "nfc"), height, key$label,
      col = ifelse(is_box, "gray50", key$color), pt.bg = key$color, lty = key$lty, pch = key$pch,
      pt.cex = ifelse(is_box, 2, 1) * size, pt.lwd = 0.5, lwd = 2, seg.len = 1.2, cex = size,
      bty = "n", xjust = 1, yjust = 0.5, x.intersp = 0.5, horiz = !is_beside,
      text.width = graphics::strwidth(labels, cex = size)
    )
  }
}

# The layers and the axes, with so many lines of margin to spare `above` and `beside` them.
draw_panel <- function(scene, above, beside = 0, panel = NULL) {
  page <- graphics::par("fin")
  line <- margin_line()
  x <- fitted_axis(scene$x, 0.62 * page[[1]], page[[2]] / 5, is_across = scene$x$is_named)
  y <- fitted_axis(scene$y, page[[2]] - (above + x$margin) * line, page[[1]] / 4, is_across = TRUE)
  # Names and numbers stick out by half their width.
  names <- c(scene$layers$vertices$data$label, if (!x$is_named) x$ticks$label)
  overhang <- min(inches(names, if (is.null(panel)) 0.85 else 0.55), page[[1]] / 4) / 2 / line + 0.4
  graphics::par(mar = c(x$margin, max(y$margin, overhang), above + 0.3, beside + overhang))
  graphics::plot.new()
  asp <- if (is.null(x$ticks)) 1 else NA
  graphics::plot.window(x$limits, y$limits, xaxs = "i", yaxs = "i", asp = asp)
  for (layer in scene$layers) {
    data <- layer$data
    draw_layer(layer, if (is.null(data[["panel"]])) data else data[data$panel == panel, ], y$size)
  }
  draw_axis(1, x)
  draw_axis(2, y)
  if (!is.null(scene$top)) {
    ticks <- scene$top$ticks
    graphics::axis(3, ticks$at, ticks$label, tick = FALSE, cex.axis = 0.8, mgp = c(0, 0.1, 0))
    graphics::mtext(scene$top$title, adj = 0, line = 1, cex = 0.8 * graphics::par("cex"))
  }
}

# An axis that is `length` inches long, with the `size` at which its labels fit there and into
# `room` inches across it, the `depth` in lines that they take, and its whole `margin`.
fitted_axis <- function(axis, length, room, is_across) {
  labels <- axis$ticks$label
  pitch <- if (axis$is_named) length / abs(diff(axis$limits)) else Inf
  size <- size_to_fit(labels, room, max(0.4, min(0.85, 1.15 * pitch / margin_line())))
  depth <- if (is_across) inches(labels, size) / margin_line() + 0.9 else 1.8
  margin <- if (is.null(labels)) 0.7 else depth + 1.4 * !is.null(axis$title)
  c(axis, list(size = size, depth = depth, margin = margin, is_across = is_across))
}

# Of the labels that would overlap, `axis()` leaves some out.
draw_axis <- function(side, axis) {
  if (NROW(axis$ticks) == 0) {
    return()
  }
  graphics::axis(side, axis$limits, FALSE, tick = !axis$is_named, lwd.ticks = 0)
  graphics::axis(
    side, axis$ticks$at, axis$ticks$label,
    tick = !axis$is_named, las = 2 * axis$is_across, cex.axis = axis$size,
    mgp = c(0, if (axis$is_named) 0.3 else 0.5, 0), gap.axis = if (axis$is_named) 0.1 else 1
  )
  graphics::mtext(axis$title %||% "", side, axis$depth, cex = graphics::par("cex"))
}

# Text that must fit a `room` shrinks with the names of the rows, whose size is `row_size`.
draw_layer <- function(layer, data, row_size) {
  size <- layer$size
  if (layer$kind == "name") {
    size <- size_to_fit(data$label, graphics::par("fin")[[1]] / 4, size)
    half <- graphics::strheight("M", cex = size) * 0.9
    wide <- graphics::strwidth(data$label, cex = size) / 2 + half / 2
    graphics::rect(
      data$x - wide, data$y - half, data$x + wide, data$y + half,
      col = "white", border = if (size > 0.6) "gray30" else NA
    )
  } else if (!is.null(data[["room"]])) {
    size <- size * row_size
    if (data$shrinks[[1]]) {
      size <- size_to_fit(unique(data$label), 0.89 * data$room[[1]] / graphics::xinch(), size)
    }
    least <- if (data$shrinks[[1]]) 0.2 else 0.45
    data$label[graphics::strwidth(data$label, cex = size) >= 0.9 * data$room | size <= least] <- ""
  }
  step <- which(diff(data[["edge"]]) == 0)
  switch(layer$kind,
    bar = graphics::rect(
      data$start, data$top, data$end, data$bottom,
      col = data$fill, border = data$outline
    ),
    line = graphics::segments(
      data$x[step], data$y[step], data$x[step + 1], data$y[step + 1],
      col = data$color[step], lwd = size, lty = layer$style
    ),
    point = graphics::points(data$x, data$y, col = data$color, cex = size, pch = layer$style),
    graphics::text(data$x, data$y, data$label, col = data$color, cex = size, font = layer$style)
  )
}

# The rows of the open device's next figure, for names of about 7.5 points.
rows_on_device <- function() {
  max(4, floor((graphics::par("fin")[[2]] / margin_line() - 8) / 0.55))
}

inches <- function(text, cex = 1, ...) {
  max(graphics::strwidth(text, "inches", cex = cex, ...), 0)
}

# The height of a line of margin, in inches.
margin_line <- function() {
  graphics::par("cin")[[2]] * graphics::par("cex") * graphics::par("mex")
}

# The size, up to `cex`, at which the longest of `text` takes `room` inches.
size_to_fit <- function(text, room, cex, ...) {
  # A device may round a font to whole points, so a width is not quite in proportion to the size.
  while (cex > 0.2 && inches(text, cex, ...) > room) {
    cex <- cex * 0.95
  }
  cex
}

# The title and the notes below it, from the top left corner of the figure or of the whole page.
draw_heading <- function(scene, region) {
  line <- margin_line()
  sides <- graphics::grconvertX(0:1, region, "inches") + c(0.5, -0.5) * line
  top <- graphics::grconvertY(1, region, "inches")
  lines <- c(scene$title, scene$note)
  for (i in seq_along(lines)) {
    look <- if (i == 1) list(cex = 1.1, font = 2) else list(cex = 0.85, font = 1, col = "gray30")
    graphics::text(
      graphics::grconvertX(sides[[1]], "inches"), graphics::grconvertY(top - i * line, "inches"),
      lines[[i]],
      adj = 0, font = look$font, col = look$col,
      cex = size_to_fit(lines[[i]], diff(sides), look$cex, font = look$font)
    )
  }
}
