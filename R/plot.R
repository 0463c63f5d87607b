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
#'   Where all edges are equally long, names are abbreviated to fit, and each row's name gives its
#'   abbreviation. If most vertices also meet, as in a league, the colors say home and away.
#'
#'   With splitting, each switch has a lane, and each edge that is cut has a color of its own. Its
#'   pieces are numbered, as in `b (2 of 3)`, and a line of that color under the row joins the
#'   first to the last. Edges that run whole are all pale blue.}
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
#' @param x,object A result, or a [timetable()], whose chart shows its own rows and times.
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
  call <- checked_call()
  scene <- new_scene(x, type, main, layout, classes, call, vertices, edges, rows_on_device())
  grDevices::dev.hold()
  on.exit(grDevices::dev.flush())
  draw_scene(scene)
  invisible(x)
}

#' @rdname plot.mec_result
#' @export
plot.mec_timetable <- plot.mec_result

picture_types <- eval(formals(plot.mec_result)$type)

# A scene is a picture as plain data, which base graphics and ggplot2 both draw:
#   title, note  its heading, and the lines below that
#   x, y         axes from `new_axis()`. Those without `ticks` are not drawn, and have one scale
#   top          the `ticks` and the `title` of a second x axis, or NULL
#   layers       from `new_layer()`, the lowest first
#   key          a data frame of `label`, `color`, and the line type `lty` and symbol `pch` of base
#                graphics; or NULL. It is a column if `is_key_beside`, and else a row
#   panels       their titles, or NULL for one picture
# A schedule has `room` for so many rows. A ggplot does not know its page yet, and reckons with 7 by
# 5 inches.
new_scene <- function(x, type, main, layout, classes, call, vertices = NULL, edges = NULL,
                      room = 28) {
  type <- check_choice(type, picture_types, "type", call)
  if (!is.data.frame(x)) {
    x <- check_result(x, call)
  }
  if (all(type != "schedule", inherits(x, c("data.frame", "asynchronous_schedule")))) {
    abort_argument("type", "\"schedule\" for a timetable, or without rounds", type, call)
  }
  given <- lengths(list(layout = layout, classes = classes, vertices = vertices, edges = edges)) > 0
  needs <- c("graph", "graph", "schedule", "schedule")
  stray <- match(TRUE, given & needs != type)
  if (!is.na(stray)) {
    message <- paste0("`", names(given)[[stray]], "` needs `type = \"", needs[[stray]], "\"`.")
    abort_mec("invalid_argument", message, call)
  }
  if (!is.null(main) && !rlang::is_string(main)) {
    abort_argument("main", "a string", main, call)
  }
  scene <- switch(if (is.data.frame(x)) "timetable" else type,
    timetable = timetable_scene(x, vertices, edges, room, call),
    schedule = if (inherits(x, "partial_edge_coloring")) {
      timetable_scene(timetable(x), vertices, edges, room, call)
    } else {
      schedule_scene(x, vertices, edges, room, call)
    },
    graph = graph_scene(pieces_of(colored_part(x)), layout, classes, call),
    trace = trace_scene(x, call)
  )
  scene$layers <- Filter(function(layer) NROW(layer$data) > 0, scene$layers)
  if (!is.data.frame(x)) {
    rules <- if (!is.null(x$problem[["rules"]])) paste("Rules:", describe_rules(x$rules))
    notes <- c(strwrap(rules, 90), describe_measures(x[["measures"]]), scene$note)
    scene$note <- if (length(notes) > 0) notes
    has_cost <- !is.null(x[["cost"]]) && is.null(x[["window"]])
    title <- if (!has_cost) kind_of(x)$describe(x) else paste("Cost", describe_cost(x))
    scene$title <- title[[1]]
  }
  replace(scene, "title", main %||% scene$title)
}

# It runs from the first of its `limits` to the second. Ticks that are names lie 1 or more apart.
new_axis <- function(limits, ticks = NULL, title = NULL, is_named = FALSE) {
  list(limits = limits, ticks = ticks, title = title, is_named = is_named)
}

# Marks of one `kind`, with a row of `data` for each, or for each point of a line. A row that has a
# `panel` shows only there. `size` and `style` are `cex` or `lwd`, and `pch`, `lty` or `font`.
#   bar    start, end, top, bottom, fill, outline
#   line   x, y, color, and the `edge` that tells one line from the next
#   point  x, y, color
#   text   x, y, color, label; and perhaps the `room` along x that it must fit in, and
#          whether all of them `shrinks` for that
#   name   x, y, label, in a white box
new_layer <- function(kind, data, ..., size = 1, style = 1) {
  if (NROW(data) > 0) list(kind = kind, data = data.frame(data, ...), size = size, style = style)
}
