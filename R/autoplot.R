# The scenes of `plot()`, drawn with ggplot2.

#' @rdname plot.mec_result
#' @exportS3Method ggplot2::autoplot
#' @importFrom rlang .data
autoplot.mec_result <- function(object, type = c("schedule", "graph", "trace"), ..., main = NULL, # nolint
                                layout = NULL, classes = NULL, vertices = NULL, edges = NULL) {
  call <- environment()
  check_dots_empty(call)
  scene <- new_scene(object, type, main, layout, classes, call, vertices, edges)
  layers <- switch(scene$type,
    schedule = schedule_layers(scene),
    graph = graph_layers(scene),
    cells = cells_layers(scene),
    trace = trace_layers(scene)
  )
  subtitle <- if (!is.null(scene$note)) paste(scene$note, collapse = "\n")
  ggplot2::ggplot() + ggplot2::theme_minimal() + layers +
    ggplot2::labs(title = scene$title, subtitle = subtitle) +
    ggplot2::theme(plot.title.position = "plot", plot.subtitle = ggplot2::element_text(size = 9.5))
}

schedule_layers <- function(scene) {
  bars <- scene$bars
  starts <- scene$classes$start[scene$setup > 0]
  blocks <- function(left, right, top, bottom, fill, ...) {
    if (length(left) > 0 && length(top) > 0) {
      ggplot2::geom_rect(
        ggplot2::aes(
          xmin = .data$left, xmax = .data$right, ymin = .data$top, ymax = .data$bottom,
          fill = .data$fill
        ),
        data.frame(left, right, top, bottom, fill), ...
      )
    }
  }
  # The size of the page is not known yet. This suits one of about 7 by 5 inches.
  digits <- 78 - max(nchar(scene$axis$label, "width"), 0)
  digit_share <- 1 / digits
  ticks <- time_ticks(scene, digits)
  fits <- (nchar(bars$label, "width") + 1) * digit_share < (bars$end - bars$start) / scene$span
  labeled <- bars[fits & scene$depth <= 32 & nzchar(bars$label), ]
  classes <- numbered_classes(scene, digit_share)
  class_axis <- if (nrow(classes) > 0 && max(classes$end) > 0) {
    ggplot2::dup_axis(name = scene$class_title, breaks = classes$middle, labels = classes$class)
  } else {
    ggplot2::waiver()
  }
  keys <- c(idle = idle_fill, setup = if (scene$setup > 0) setup_fill)
  list(
    blocks(0, scene$span, scene$lanes$top, scene$lanes$bottom, idle_fill),
    blocks(starts - scene$setup, starts, 0, scene$depth, setup_fill),
    blocks(bars$start, bars$end, bars$top, bars$bottom, bars$fill, color = bars$outline),
    ggplot2::geom_text(
      ggplot2::aes((.data$start + .data$end) / 2, .data$y, label = .data$label), labeled,
      color = text_color_on(labeled$fill), size = min(2.8, 70 / scene$depth)
    ),
    if (length(scene$borders) > 0) {
      ggplot2::geom_hline(yintercept = scene$borders, color = border_color, linewidth = 0.3)
    },
    ggplot2::geom_vline(
      ggplot2::aes(xintercept = .data$at, linetype = .data$label),
      data.frame(at = scene$lower_bound, label = scene$bound_label),
      linewidth = 0.7, key_glyph = "path"
    ),
    ggplot2::expand_limits(x = c(0, scene$span), y = c(0, scene$depth)),
    fill_key(keys, names(keys)),
    ggplot2::scale_linetype_manual(NULL, values = "42"),
    ggplot2::scale_x_continuous(
      breaks = ticks$at, labels = ticks$label, expand = c(0.01, 0), sec.axis = class_axis
    ),
    ggplot2::scale_y_reverse(
      breaks = scene$axis$at, labels = scene$axis$label, expand = c(0.01, 0)
    ),
    ggplot2::labs(x = scene$time_title, y = NULL),
    ggplot2::theme(
      panel.grid = ggplot2::element_blank(), legend.position = "bottom",
      legend.margin = ggplot2::margin(), legend.box.spacing = ggplot2::unit(2, "pt"),
      plot.margin = ggplot2::margin(6, 6 + 2.6 * max(nchar(ticks$label)), 6, 6),
      axis.text.y = ggplot2::element_text(size = max(5, min(9, 225 / scene$depth)))
    ),
    ggplot2::guides(y = ggplot2::guide_axis(check.overlap = scene$depth > 45))
  )
}

graph_layers <- function(scene) {
  classes <- scene$classes
  with_key <- function(rows) {
    rows$key <- factor(rows$class, classes$class, classes$label)
    rows
  }
  colors <- rlang::set_names(classes$color, classes$label)
  at <- function(...) ggplot2::aes(.data$x, .data$y, ...)
  has_key <- !scene$has_panels && nrow(classes) <= most_panels
  # Half the longest name, as a share of the layout's width.
  overhang <- max(nchar(scene$labels, "width"), 0) * if (scene$has_panels) 0.025 else 0.011
  marks <- if (NROW(scene$marks) > 0) with_key(scene$marks)
  list(
    ggplot2::geom_path(at(group = .data$edge), scene$gray, color = gray_edge, linewidth = 0.2),
    ggplot2::geom_path(
      at(group = .data$edge, color = .data$key), with_key(scene$lines),
      linewidth = scene$width / 3, show.legend = has_key
    ),
    if (!is.null(marks)) {
      list(
        ggplot2::geom_point(at(color = .data$key), marks, size = 5, show.legend = FALSE),
        ggplot2::geom_text(
          at(label = .data$class), marks,
          color = text_color_on(colors[marks$key]), size = 2.8, fontface = "bold"
        )
      )
    },
    if (length(scene$labels) > 0) {
      ggplot2::geom_label(
        at(label = .data$label), data.frame(scene$vertices, label = scene$labels),
        size = if (scene$has_panels) 1.9 else 3, label.padding = ggplot2::unit(0.12, "lines")
      )
    } else {
      ggplot2::geom_point(at(), scene$vertices, color = "gray25", size = 2 * scene$dot, stroke = 0)
    },
    if (length(colors) > 0) ggplot2::scale_color_manual(NULL, values = colors),
    if (scene$has_panels) ggplot2::facet_wrap("key", ncol = panel_columns(scene)),
    ggplot2::guides(color = ggplot2::guide_legend(override.aes = list(linewidth = 1.2))),
    ggplot2::scale_x_continuous(expand = ggplot2::expansion(0.03, overhang)),
    # The title starts above the layout, and a narrow one would push it off the page.
    if (!scene$has_panels) ggplot2::expand_limits(x = 0:1),
    ggplot2::coord_equal(clip = "off"),
    ggplot2::theme(
      panel.grid = ggplot2::element_blank(), axis.text = ggplot2::element_blank(),
      axis.title = ggplot2::element_blank()
    )
  )
}

cells_layers <- function(scene) {
  x <- scene$axes$x
  y <- scene$axes$y
  names <- function(axis, room, ...) {
    ggplot2::element_text(size = min(9, room / nrow(axis$ticks)), ...)
  }
  list(
    ggplot2::geom_tile(
      ggplot2::aes(.data$x, .data$y, fill = .data$fill), scene$cells,
      width = 1, height = 1
    ),
    fill_key(scene$key$fill, scene$key$label),
    ggplot2::scale_x_continuous(breaks = x$ticks$at, labels = x$ticks$label, expand = c(0, 0)),
    ggplot2::scale_y_reverse(breaks = y$ticks$at, labels = y$ticks$label, expand = c(0, 0)),
    ggplot2::labs(x = scene$titles[[1]], y = scene$titles[[2]]),
    ggplot2::theme(
      panel.grid = ggplot2::element_blank(), axis.text.y = names(y, 240),
      axis.text.x = if (x$is_named) names(x, 280, angle = 90, hjust = 1, vjust = 0.5)
    )
  )
}

fill_key <- function(fills, labels) {
  breaks <- unique(unname(fills))
  labels <- vapply(split(labels, factor(fills, breaks)), paste, character(1), collapse = "\n")
  ggplot2::scale_fill_identity(NULL, guide = "legend", breaks = breaks, labels = unname(labels))
}

trace_layers <- function(scene) {
  at <- function(...) ggplot2::aes(.data$time, .data$value, color = .data$series, ...)
  list(
    ggplot2::geom_step(at(linetype = .data$series), scene$steps, linewidth = 0.7),
    ggplot2::geom_point(at(shape = .data$series), scene$dots, size = 2),
    ggplot2::scale_color_manual(values = trace_colors),
    ggplot2::scale_y_continuous(breaks = scene$ticks$at, labels = scene$ticks$label),
    ggplot2::expand_limits(x = 0, y = scene$limits),
    ggplot2::labs(
      x = scene$time_title, y = scene$cost_title, color = NULL, linetype = NULL, shape = NULL
    ),
    ggplot2::theme(legend.position = "bottom")
  )
}
