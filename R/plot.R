#' Draw a result
#'
#' `plot()` draws with base graphics. `ggplot2::autoplot()` returns the same picture as a ggplot.
#'
#' @section Pictures:
#' \describe{
#'   \item{`"schedule"`}{A Gantt chart with a row for each vertex or, for a matrix and with
#'     `duplex = TRUE`, for each port. An edge shows in the rows of both its ends, labeled with the
#'     other end where that fits. Pale gray is idle time, dark gray is `setup`, and the dashed line
#'     is the lower bound. Past 60 rows the names give way and the rows are sorted, busiest first.}
#'   \item{`"graph"`}{The graph, with its edges colored by class and, if they are few, numbered by
#'     class. Where there are more classes than colors that can be told apart, each of the 12
#'     heaviest classes gets a panel of its own. Past 1,500 edges, a graph that is no mesh and has
#'     no `layout` is drawn as its adjacency matrix, each cell shaded by class.}
#'   \item{`"trace"`}{The cost and the lower bound over the time of the run. Only `"auto"` and
#'     `"exact"` record them.}
#' }
#'
#' The colors are those of Okabe and Ito, which readers with any common form of color blindness
#' can tell apart. In a schedule they repeat after seven classes. Shades go from dark to light.
#'
#' @param x,object A result.
#' @param type Which picture to draw.
#' @param ... Must be empty.
#' @param main The title. By default it gives the cost and how far from optimal that can be.
#' @param layout For `type = "graph"`, a matrix with the two coordinates of each vertex.
#' @param classes For `type = "graph"`, up to 12 classes to show. Other edges are gray.
#' @return `plot()` returns `x`, invisibly. `autoplot()` returns a ggplot.
#' @export
#' @examples
#' demand <- read_demands(system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor"))
#' result <- max_edge_coloring(demand, setup = 2)
#' plot(result)
#' plot(result, "graph")
#' plot(result, "trace")
#'
#' if (requireNamespace("ggplot2", quietly = TRUE)) {
#'   ggplot2::autoplot(result) + ggplot2::labs(x = "Time (ms)")
#' }
plot.edge_coloring <- function(x, type = c("schedule", "graph", "trace"), ...,
                               main = NULL, layout = NULL, classes = NULL) {
  call <- environment()
  check_dots_empty(call)
  scene <- new_scene(x, type, main, layout, classes, call)
  grDevices::dev.hold()
  on.exit(grDevices::dev.flush())
  switch(scene$type,
    schedule = draw_schedule(scene),
    graph = draw_graph(scene),
    cells = draw_cells(scene),
    trace = draw_trace(scene)
  )
  invisible(x)
}

picture_types <- eval(formals(plot.edge_coloring)$type)

# A scene is a picture as plain data, which base graphics and ggplot2 both draw.
new_scene <- function(x, type, main, layout, classes, call) {
  check_result(x, call)
  type <- check_choice(type, picture_types, "type", call)
  if (type != "graph" && !(is.null(layout) && is.null(classes))) {
    abort_mec("invalid_argument", "`layout` and `classes` need `type = \"graph\"`.", call)
  }
  if (!is.null(main) && !rlang::is_string(main)) {
    abort_argument("main", "a string", main, call)
  }
  scene <- switch(type,
    schedule = schedule_scene(x),
    graph = graph_scene(x, layout, classes, call),
    trace = trace_scene(x, call)
  )
  c(scene, list(title = main %||% paste("Cost", describe_cost(x))))
}

# Dark and light alternate, so that neighbors differ in gray as well.
class_palette <- c("#0072B2", "#E69F00", "#009E73", "#F0E442", "#D55E00", "#56B4E9", "#CC79A7")
# Yellow is too faint for a line, and thin lines need the clearest differences first.
line_palette <- c("#0072B2", "#E69F00", "#000000", "#CC79A7", "#009E73", "#56B4E9", "#D55E00")

class_fill <- function(class, palette = class_palette) {
  palette[(class - 1) %% length(palette) + 1]
}

text_color_on <- function(fill) {
  ifelse(fill %in% c("#0072B2", "#009E73", "#D55E00", "#000000"), "white", "black")
}

short_labels <- function(problem, vertices) {
  show_text(as_names(vertex_labels(problem, vertices)), width = 20)
}

axis_numbers <- function(x) {
  format(x, big.mark = if (getOption("OutDec") == ",") " " else ",", scientific = 6, trim = TRUE)
}

draw_title <- function(title, line, outer = FALSE) {
  room <- graphics::par(if (outer) "din" else "pin")[[1]]
  size <- min(1.1, 0.98 * room / graphics::strwidth(title, "inches", font = 2))
  graphics::mtext(
    title,
    line = line, adj = if (outer) 0.5 else 0, font = 2, cex = size * graphics::par("cex"),
    outer = outer
  )
}

# A legend in one row, above the plot and to the right.
draw_key <- function(labels, ...) {
  y <- graphics::grconvertY(1, "npc", "inches") + 1.4 * graphics::par("csi")
  graphics::legend(
    graphics::grconvertX(1, "npc"), graphics::grconvertY(y, "inches"), labels, ...,
    text.width = graphics::strwidth(paste0(labels, " "), cex = 0.8), lwd = 2, x.intersp = 0.4,
    horiz = TRUE, bty = "n", xjust = 1, yjust = 0.5, cex = 0.8, xpd = NA
  )
}

class_labels <- function(x, classes) {
  sprintf("Class %d (%s)", classes, show_number(x$class_weights[classes], 4))
}

# A legend in one column, right of the plot, and the lines of margin that it needs.
draw_side_key <- function(labels, ...) {
  graphics::legend(
    graphics::grconvertX(1, "npc"), graphics::grconvertY(0.5, "npc"), labels, ...,
    bty = "n", cex = 0.8, yjust = 0.5, xpd = NA
  )
}

side_key_width <- function(labels) {
  max(graphics::strwidth(labels, "inches", 0.8)) / graphics::par("csi") + 3
}
