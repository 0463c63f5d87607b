# The scenes of `plot()`, drawn with ggplot2.

#' @rdname plot.mec_result
#' @exportS3Method ggplot2::autoplot
#' @importFrom rlang .data
autoplot.mec_result <- function(object, type = c("schedule", "graph", "trace"), ..., # nolint
                                main = NULL, layout = NULL, classes = NULL, vertices = NULL,
                                edges = NULL) {
  call <- checked_call()
  scene <- new_scene(object, type, main, layout, classes, call, vertices, edges)
  has_axes <- !is.null(scene$x$ticks)
  ggplot2::ggplot() + ggplot2::theme_minimal() + lapply(unname(scene$layers), as_geom, scene) +
    ggplot2::scale_color_identity() + ggplot2::scale_fill_identity() +
    ggplot2::expand_limits(x = scene$x$limits, y = scene$y$limits) +
    (if (has_axes) axis_scales(scene) else square_scales(scene)) + key_geoms(scene$key) +
    ggplot2::labs(
      title = scene$title, subtitle = if (!is.null(scene$note)) paste(scene$note, collapse = "\n"),
      x = scene$x$title, y = scene$y$title
    ) +
    ggplot2::theme(
      plot.title.position = "plot", plot.subtitle = ggplot2::element_text(size = 9.5),
      panel.grid = ggplot2::element_blank(), legend.margin = ggplot2::margin(),
      legend.position = if (isTRUE(scene$is_key_beside)) "right" else "bottom"
    )
}

#' @rdname plot.mec_result
#' @exportS3Method ggplot2::autoplot
autoplot.mec_timetable <- autoplot.mec_result # nolint

as_geom <- function(layer, scene) {
  data <- layer$data
  data$panel <- if (!is.null(data[["panel"]])) factor(scene$panels, scene$panels)[data$panel]
  size <- 3.6 * layer$size
  if (!is.null(data[["room"]])) {
    letters <- (78 - max(nchar(scene$y$ticks$label, "width"))) / diff(scene$x$limits)
    rows <- abs(diff(scene$y$limits))
    need <- (nchar(data$label, "width") + 1) / (letters * data$room)
    size <- min(2.8, 70 / rows, if (data$shrinks[[1]]) 3.3 / max(need))
    data <- data[data$shrinks | (need < 1 & rows <= 32), ]
  }
  at <- function(...) ggplot2::aes(.data$x, .data$y, ...)
  colored <- at(color = .data$color)
  switch(layer$kind,
    bar = ggplot2::geom_rect(ggplot2::aes(
      xmin = .data$start, xmax = .data$end, ymin = .data$top, ymax = .data$bottom,
      fill = .data$fill, color = ifelse(is.na(.data$outline), "transparent", .data$outline)
    ), data),
    line = ggplot2::geom_path(
      at(color = .data$color, group = factor(.data$edge, unique(.data$edge))), data,
      linewidth = layer$size / 3, linetype = layer$style
    ),
    point = ggplot2::geom_point(colored, data, size = size / 1.5, shape = layer$style),
    text = ggplot2::geom_text(
      at(color = .data$color, label = .data$label), data,
      size = size, fontface = layer$style
    ),
    name = ggplot2::geom_label(
      at(label = .data$label), data,
      size = size, label.padding = ggplot2::unit(0.12, "lines")
    )
  )
}

axis_scales <- function(scene) {
  scale <- function(make, axis, ...) {
    make(
      breaks = axis$ticks$at, labels = axis$ticks$label, expand = c(0.01, 0),
      guide = ggplot2::guide_axis(check.overlap = !axis$is_named || nrow(axis$ticks) > 46), ...
    )
  }
  names <- function(axis, room, ...) {
    size <- max(5, min(9, room / abs(diff(axis$limits))))
    if (axis$is_named) ggplot2::element_text(size = size, ...) else ggplot2::element_text()
  }
  ticks <- scene$top$ticks
  top <- if (!is.null(ticks)) {
    # The guide drops only the labels that overlap, so blanks keep the others apart.
    ggplot2::dup_axis(
      name = scene$top$title, breaks = ticks$at, labels = paste("", ticks$label, ""),
      guide = ggplot2::guide_axis(check.overlap = TRUE)
    )
  }
  is_down <- diff(scene$y$limits) < 0
  list(
    scale(ggplot2::scale_x_continuous, scene$x, sec.axis = top %||% ggplot2::waiver()),
    scale(if (is_down) ggplot2::scale_y_reverse else ggplot2::scale_y_continuous, scene$y),
    ggplot2::theme(
      axis.text.x = names(scene$x, 280, angle = 90, hjust = 1, vjust = 0.5),
      axis.text.y = names(scene$y, 230),
      plot.margin = ggplot2::margin(6, 6 + 2.6 * max(nchar(scene$x$ticks$label)), 6, 6)
    )
  )
}

square_scales <- function(scene) {
  has_panels <- !is.null(scene$panels)
  # Half the longest name, as a share of the layout's width.
  names <- as.character(scene$layers$vertices$data$label)
  overhang <- max(nchar(names, "width"), 0) * if (has_panels) 0.025 else 0.011
  list(
    # The title starts above the layout, and a narrow one would push it off the page.
    if (has_panels) ggplot2::facet_wrap("panel") else ggplot2::expand_limits(x = 0:1),
    ggplot2::scale_x_continuous(breaks = NULL, expand = ggplot2::expansion(0.03, overhang)),
    ggplot2::scale_y_continuous(breaks = NULL), ggplot2::coord_equal(clip = "off")
  )
}

# A legend comes only from geoms, so these two draw nothing but it.
key_geoms <- function(key) {
  if (is.null(key)) {
    return(NULL)
  }
  data <- data.frame(x = NA_real_, label = factor(key$label, key$label))
  at <- ggplot2::aes(.data$x, .data$x, alpha = .data$label)
  look <- list(
    color = ifelse(key$pch %in% 22, "gray50", key$color), fill = key$color, linetype = key$lty,
    shape = key$pch, size = ifelse(key$pch %in% 22, 5, 2), linewidth = 0.8
  )
  list(
    ggplot2::geom_path(at, data[c(seq_len(nrow(key)), 1), ], na.rm = TRUE),
    ggplot2::geom_point(at, data, na.rm = TRUE),
    ggplot2::scale_alpha_manual(
      NULL,
      values = rep(1, nrow(key)), guide = ggplot2::guide_legend(override.aes = look)
    )
  )
}
