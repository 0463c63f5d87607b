# The cost and the lower bound over the time of a run. The optimum lies between the two lines.

trace_colors <- c("cost" = "#D55E00", "lower bound" = "#0072B2")

trace_scene <- function(x, call) {
  if (is.null(x[["trace"]])) {
    abort_mec("invalid_argument", c(
      "This result records no trace.",
      i = "A coloring by `method = \"auto\"` or `method = \"exact\"` has one."
    ), call)
  }
  # Both lines run on to the end of the run.
  seconds <- c(x$trace$seconds, rep(max(x$seconds, x$trace$seconds), 2))
  steps <- data.frame(
    seconds = rep(seconds, 2),
    value = c(x$trace$cost, rep(x$cost, 2), x$trace$lower_bound, rep(x$lower_bound, 2)),
    series = rep(names(trace_colors), each = length(seconds))
  )
  steps <- steps[is.finite(steps$value), ]
  is_brief <- max(seconds) < 1
  steps$time <- steps$seconds * if (is_brief) 1000 else 1
  # Dots mark the improvements, while they are few enough to tell apart.
  dots <- steps[!duplicated(steps[c("series", "value")]), ]
  limits <- range(steps$value)
  # A flat line needs some height around it.
  if (diff(limits) <= 1e-12 * limits[[2]]) {
    limits <- if (limits[[2]] > 0) limits * c(0.9, 1.1) else c(0, 1)
  }
  list(
    type = "trace", limits = limits, ticks = axis_ticks(limits, steps$value, room = Inf),
    cost_title = axis_title("Cost", x$problem),
    steps = steps, dots = if (nrow(dots) <= 60) dots else dots[!duplicated(dots$series), ],
    time_title = if (is_brief) "Milliseconds" else "Seconds"
  )
}

draw_trace <- function(scene) {
  steps <- scene$steps
  ticks <- scene$ticks
  size <- size_to_fit(ticks$label, graphics::par("fin")[[1]] / 4, 0.85)
  left <- inches(ticks$label, size) / margin_line() + 1.2
  margins <- c(3.2, left + 1.4, heading_lines(scene) + 1.2, 1.5)
  old <- graphics::par(mar = margins, mgp = c(1.9, 0.5, 0), tcl = -0.3)
  on.exit(graphics::par(old))
  graphics::plot.new()
  graphics::plot.window(range(0, steps$time), scene$limits)
  graphics::abline(h = ticks$at, col = "gray92")
  graphics::axis(1, cex.axis = 0.85)
  graphics::axis(2, ticks$at, ticks$label, las = 1, cex.axis = size)
  graphics::box(bty = "l")
  graphics::title(xlab = scene$time_title)
  graphics::title(ylab = scene$cost_title, line = left)
  for (i in 1:2) {
    series <- names(trace_colors)[[i]]
    line <- steps[steps$series == series, ]
    dots <- scene$dots[scene$dots$series == series, ]
    graphics::lines(line$time, line$value, type = "s", col = trace_colors[[i]], lty = i, lwd = 2)
    graphics::points(dots$time, dots$value, col = trace_colors[[i]], pch = 15 + i, cex = 0.9)
  }
  draw_heading(scene)
  draw_key(names(trace_colors), 0.7, col = trace_colors, lty = 1:2, pch = 16:17)
}
