# The cost and the lower bound over the time of a run. The optimum lies between the two lines.

trace_key <- data.frame(
  label = c("cost", "lower bound"), color = c("#D55E00", "#0072B2"), lty = 1:2, pch = 16:17
)

trace_scene <- function(x, call) {
  if (is.null(x[["trace"]])) {
    abort_mec("invalid_argument", c(
      "This result records no trace.",
      i = "A coloring by `method = \"auto\"` or `method = \"exact\"` has one."
    ), call)
  }
  # Both lines run on to the end of the run.
  seconds <- c(x$trace$seconds, rep(max(x$seconds, x$trace$seconds), 2))
  is_brief <- max(seconds) < 1
  time <- seconds * if (is_brief) 1000 else 1
  series <- lapply(c("cost", "lower_bound"), function(field) {
    points <- data.frame(x = time, y = c(x$trace[[field]], rep(x[[field]], 2)))
    points[is.finite(points$y), ]
  })
  values <- c(series[[1]]$y, series[[2]]$y)
  limits <- range(values)
  # A flat line needs some height around it.
  if (diff(limits) <= 1e-12 * limits[[2]]) {
    limits <- if (limits[[2]] > 0) limits * c(0.9, 1.1) else c(0, 1)
  }
  ticks <- axis_ticks(limits, values)
  span <- c(0, max(time, 1e-3))
  grid <- data.frame(y = rep(ticks$at, each = 2), edge = rep(ticks$at, each = 2))
  list(
    x = new_axis(span, axis_ticks(span, 0.5), if (is_brief) "Milliseconds" else "Seconds"),
    y = new_axis(grDevices::extendrange(r = limits), ticks, axis_title("Cost", x$problem)),
    layers = c(
      list(new_layer("line", grid, x = span, color = "gray92")),
      cost = step_layers(series[[1]], trace_key[1, ]),
      bound = step_layers(series[[2]], trace_key[2, ])
    ),
    key = trace_key
  )
}

# Dots mark the improvements, while they are few enough to tell apart.
step_layers <- function(points, key) {
  corners <- data.frame(x = rep(points$x, each = 2)[-1])
  corners$y <- utils::head(rep(points$y, each = 2), -1)
  dots <- points[!duplicated(points$y), ]
  dots <- if (nrow(dots) <= 30) dots else dots[1, ]
  list(
    line = new_layer("line", corners, edge = 1, color = key$color, size = 2, style = key$lty),
    dots = new_layer("point", dots, color = key$color, size = 0.9, style = key$pch)
  )
}
