#' Draw a result
#'
#' `plot()` draws a result of any kind with base graphics. `ggplot2::autoplot()` returns the same
#' picture as a ggplot. A class is a round here, also of a schedule with splitting, or a term.
#'
#' @section Pictures:
#' \describe{
#'   \item{`"schedule"`}{A Gantt chart with a row for each vertex that has an edge. For a matrix
#'     and with `duplex = TRUE`, senders and receivers have rows of their own. A vertex with several
#'     [ports][mec_rules] has a lane for each, as far as it has edges for them; past eight, only for
#'     those that it uses. An empty class takes room only under `keep_empty`. An edge shows in the
#'     rows of both its ends, labeled with the other end where that fits. Pale gray is idle time,
#'     dark gray is `setup`, and the dashed line is the lower bound. If there are more rows than can
#'     be named, the busiest are shown, and a note says how many are left out. With `plot()`, a
#'     taller device shows more.
#'
#'     With splitting, each switch has a lane, and each edge that is cut has a color of its own. Its
#'     pieces are numbered, as in `b (2 of 3)`, and a line of that color under the row joins the
#'     first to the last. Edges that run whole are all pale blue.}
#'   \item{`"graph"`}{The graph, with its edges colored by class and, if they are few, numbered by
#'     class. Where two classes would be hard to tell apart, each of the 12 heaviest gets a panel.
#'     Past 1,500 edges, a graph that is no mesh and has no `layout` is drawn as its adjacency
#'     matrix, or as the part between its busiest vertices. There the eight heaviest classes have
#'     their colors, and the others are gray, darker if heavier.}
#'   \item{`"trace"`}{The cost and the lower bound over the time of the run. Only `"auto"` and
#'     `"exact"` record them.}
#' }
#'
#' A class has the same color in every picture. The eight heaviest have colors from the palettes of
#' Okabe and Ito and of Tol, for readers with color blindness. Each further one, up to 1,024, has
#' the color that differs most from all before it. Axes and keys show the weights' unit, if they
#' have one, and a line under the title gives the rules.
#'
#' @param x,object A result.
#' @param type Which picture to draw.
#' @param ... Must be empty.
#' @param main The title. By default it gives the cost and how far from optimal that can be.
#' @param layout For `type = "graph"`, a matrix with the two coordinates of each vertex.
#' @param classes For `type = "graph"`, up to 12 classes to show. Other edges are gray.
#' @param vertices For `type = "schedule"`, the vertices to show: their names, or their ids if they
#'   have none. By default it is the ends of `edges`, or else all that there is room for.
#' @param edges For `type = "schedule"`, the ids of the edges to follow. Only these get a color.
#' @return `plot()` returns `x`, invisibly. `autoplot()` returns a ggplot.
#' @aliases plot.edge_coloring plot.preemptive_schedule
#' @export
#' @examples
#' demand <- read_demands(system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor"))
#' result <- max_edge_coloring(demand, setup = 2)
#' plot(result)
#' plot(result, vertices = c("Oslo", "Riga"))
#' plot(result, "graph")
#' plot(result, "trace")
#' plot(preemptive_schedule(demand, setup = 1, gap = 0.02))
#'
#' if (requireNamespace("ggplot2", quietly = TRUE)) {
#'   ggplot2::autoplot(result) + ggplot2::labs(x = "Time (ms)")
#' }
plot.mec_result <- function(x, type = c("schedule", "graph", "trace"), ..., main = NULL,
                            layout = NULL, classes = NULL, vertices = NULL, edges = NULL) {
  call <- environment()
  check_dots_empty(call)
  scene <- new_scene(x, type, main, layout, classes, call, vertices, edges, rows_on_device())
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

picture_types <- eval(formals(plot.mec_result)$type)

# A scene is a picture as plain data, which base graphics and ggplot2 both draw. A schedule has
# `room` for so many rows; a ggplot does not know its page yet, and reckons with 7 by 5 inches.
new_scene <- function(x, type, main, layout, classes, call, vertices = NULL, edges = NULL,
                      room = 28) {
  x <- check_result(x, call)
  type <- check_choice(type, picture_types, "type", call)
  if (type != "graph" && !(is.null(layout) && is.null(classes))) {
    abort_mec("invalid_argument", "`layout` and `classes` need `type = \"graph\"`.", call)
  }
  if (type != "schedule" && !(is.null(vertices) && is.null(edges))) {
    abort_mec("invalid_argument", "`vertices` and `edges` need `type = \"schedule\"`.", call)
  }
  if (!is.null(main) && !rlang::is_string(main)) {
    abort_argument("main", "a string", main, call)
  }
  scene <- switch(type,
    schedule = schedule_scene(x, vertices, edges, room, call),
    graph = graph_scene(pieces_of(x), layout, classes, call),
    trace = trace_scene(x, call)
  )
  if (!is.null(x$problem[["rules"]])) {
    scene$note <- c(strwrap(paste("Rules:", describe_rules(x$rules)), 90), scene$note)
  }
  title <- if (is.null(x[["cost"]])) kind_of(x)$describe(x)[[1]] else paste("Cost", describe_cost(x))
  c(scene, list(title = main %||% title))
}
