#' Change a schedule as little as possible
#'
#' Schedules a graph that has changed, and moves as few of the old edges to another class as it can
#' find. Edges may have been added or removed, and weights or rules may differ.
#'
#' It first schedules `graph` from scratch, as [max_edge_coloring()] does. That gives the
#' `lower_bound`, and with `slack` the most that the result may cost. It then searches for the
#' fewest moves within that cost, and among those for the least cost. The number of moves is not
#' proved to be the fewest; `optimal` speaks of the cost.
#'
#' @section What is carried over:
#' `duplex`, `setup`, `max_colors`, `done` and the [rules][mec_rules] come from `result`, unless the
#' call gives them. Rules that you give speak of `graph`. Those of `result` follow their edges and
#' vertices:
#'
#' * A rule that names an attribute reads it from `graph`.
#' * Edge ids in `conflicts`, `before`, `allowed` and `sequence` are renumbered. The first three do
#'   not bind a new edge, and a message says so. For a new edge under a `sequence` of numbers, it is
#'   an error.
#' * Where `before` led through an edge that is gone, its neighbors keep their order, at the longer
#'   of the two lags.
#' * `ports`, `rest`, `available` and `members` go by the vertices' names. A vertex that is gone for
#'   a while has its rule again when it is back. A new vertex is an error if each old one had a
#'   number of its own.
#'
#' The hosts that [refine()] chose stay, whichever way round `graph` lists those edges. A file
#' says that they were chosen by its column `turned`.
#'
#' A file holds no settings, so give them again. If its rows show a `setup`, or two edges at a
#' vertex at once, and the call says nothing of that, it is an error.
#'
#' @section Classes that have run:
#' Classes 1 to `done` keep their edges and take no others. They count in `cost`, and `lower_bound`
#' and `optimal` speak of the schedules that leave them as they are. You may leave their edges out
#' of `graph`, and must if they break the rules that hold now. They then cost nothing, but the rules
#' that want classes between two edges still count from them, in later replannings too. An edge
#' that `before` or `sequence` puts ahead of one of them is an error, unless the edges that stay
#' have new numbers in the `sequence`. If one is listed again, with the same `by` or else the same
#' ends and weight, it has its old class.
#'
#' @inheritParams max_edge_coloring
#' @param result The old schedule: a result, or its [timetable()]. Or a data frame with `from`, `to`
#'   and `color`, or a graph with the edge attribute `color`, as `read_demands(file, extra =
#'   "color")` makes of a file from [write_schedule()]. Those carry only their lanes over.
#' @param graph The changed graph, in any [form][graph_inputs].
#' @param weights As for [max_edge_coloring()]. But `NULL` first means the attribute that `result`
#'   took its weights from, or all 1 if it had none.
#' @param by The name of an edge attribute that identifies an edge, in both `result` and `graph`. By
#'   default its ends do, and parallel edges that are in both are an error.
#' @param done How many classes have run. With `NULL`, as many as had in `result`. See below.
#' @param postpone Edges that must find a new class after `done`, though theirs has run: their ids
#'   in `result`, or a logical for each of its edges. An old `color` of `NA` says the same.
#' @param slack The share by which the cost may be above that of the best schedule found from
#'   scratch. `Inf` allows any cost, and so leaves the holes that removed edges make.
#' @param time_limit Seconds, or a duration. The schedule from scratch gets up to half of them, and
#'   the search for few moves ends early if it stops gaining. `NULL` bounds the work instead, so
#'   that the same [set.seed()] gives the same result.
#' @return An [edge_coloring object][edge_coloring-object] whose classes keep their numbers, so that
#'   some may be empty and the heaviest need not be first. It also has `done`, and `moved`: for each
#'   edge whether its class changed, and `NA` for a new one.
#' @seealso [timetable()] to hand it out.
#' @export
#' @examples
#' transfers <- data.frame(
#'   from = c("a", "a", "b", "b", "c", "d"),
#'   to = c("b", "c", "c", "d", "e", "e"),
#'   minutes = c(8, 3, 5, 2, 7, 4)
#' )
#' plan <- max_edge_coloring(transfers)
#'
#' # One transfer is called off, and another comes in.
#' changed <- rbind(transfers[-2, ], data.frame(from = "a", to = "e", minutes = 6))
#' replan(plan, changed)$moved
#'
#' # The first round has run, and the rest may take a tenth longer than it has to.
#' timetable(replan(plan, changed, done = 1, slack = 0.1))
replan <- function(result, graph, weights = NULL, ..., duplex = FALSE, setup = 0,
                   rules = mec_rules(), max_colors = NULL, by = NULL, done = NULL, postpone = NULL,
                   slack = 0.02, time_limit = NULL, threads = getOption("maxedgecolor.threads", 2),
                   progress = interactive()) {
  call <- checked_call()
  if (!is.null(by) && !rlang::is_string(by)) {
    abort_argument("by", "the name of an edge attribute", by, call)
  }
  slack <- check_slack(slack, call)
  searching(call, function(control) {
    force(result)
    force(graph)
    began <- proc.time()[[3]]
    old <- old_schedule(result, call)
    earlier <- old[["settings"]][["done"]] %||% 0L
    done <- check_count(done %||% earlier, "done", call)
    most <- max(old$color, earlier, na.rm = TRUE)
    if (done > most) {
      wanted <- paste0("at most ", show_count(most), ", the classes in `result`")
      abort_argument("done", wanted, done, call)
    }
    old$color[postponed_edges(postpone, old, call)] <- NA
    change <- read_change(old, graph, weights, given_settings(call), by, done, call)
    problem <- change$posed$problem
    options <- list(
      previous = replace(change$previous - 1L, is.na(change$previous), -1L), done = done,
      slack = slack, max_colors = change$posed[["max_colors"]],
      earliest = earliest_option(problem, done)
    )
    control <- control()
    # Matching the edges has taken some of the time.
    seconds <- control$time_limit
    if (!is.null(seconds)) control$time_limit <- max(0, seconds - proc.time()[[3]] + began)
    fields <- run_core(.Call(core_replan, problem, options, control), problem, call)
    fields$trace <- list2DF(fields$trace)
    result <- new_result(fields, change$posed, "edge_coloring")
    result$moved <- result$color != change$previous
    result$moved[!is.na(change$was) & is.na(change$previous)] <- TRUE
    result$done <- done
    stayed <- replace(change$was, which(result$moved), NA)
    attr(result, "lanes") <- lanes_to_keep(old, stayed, call, seconds)
    result
  })
}

# The old edges as from `as_input_graph()`, with their `color` and `weight`. A result or a timetable
# also gives its `settings`, and each `edge`'s id in their problem; a result is kept as `result`.
old_schedule <- function(result, call) {
  if (inherits(result, "edge_coloring")) {
    result <- check_result(result, call, "result")
    return(c(result$problem, list(
      edge_attributes = result$problem[["extra"]], color = result$color, result = result,
      settings = settings_of(result), edge = seq_along(result$color)
    )))
  }
  old <- if (igraph::is_igraph(result)) {
    input_from_igraph(result, call)
  } else if (is.data.frame(result) && all(c("from", "to") %in% names(result))) {
    input_from_schedule(result, call)
  }
  color <- old$edge_attributes[["color"]]
  if (is.null(color)) {
    wanted <- "a coloring, or a schedule with `from`, `to` and `color`"
    is_file <- !is.null(old) || is.character(result)
    hint <- if (is_file) "Read a schedule with `read_demands(file, extra = \"color\")`."
    abort_argument("result", wanted, result, call, hint)
  }
  highest <- max(class_number_limit, length(color))
  old$color <- class_numbers(color, old, "A schedule's `color`", call, highest)
  old$weight <- read_numbers(as_names(old$edge_attributes[["weight"]]))
  old$settings <- settings_of(result)
  old$edge <- if (!is.null(old$settings)) edges_of_rows(old, old$settings$problem)
  turned <- old$settings$problem[["turned"]][old[["edge"]]] %||% old$edge_attributes[["turned"]]
  old$turned <- if (any(turned %in% c(TRUE, FALSE))) turned %in% TRUE
  old
}

# Their places in `old`.
postponed_edges <- function(postpone, old, call) {
  edges <- seq_along(old$from)
  if (is.logical(postpone) && length(postpone) == length(edges) && !anyNA(postpone)) {
    return(which(postpone))
  }
  places <- if (is.numeric(postpone)) match(postpone, old[["edge"]] %||% edges) else NA
  if (!is.null(postpone) && anyNA(places)) {
    abort_argument("postpone", "ids of edges in `result`, or a logical for each", postpone, call)
  }
  places[!is.na(places)]
}

input_from_schedule <- function(schedule, call) {
  if (all(c("vertex", "partner") %in% names(schedule))) {
    abort_mec("invalid_argument", "`result` must be a timetable by edge, not by vertex.", call)
  }
  ends <- lapply(schedule[c("from", "to")], as_names)
  names <- unique(unlist(ends, use.names = FALSE))
  list(
    from = match(ends$from, names), to = match(ends$to, names), vertex_count = length(names),
    vertex_names = names, directed = TRUE, edge_attributes = as.list(schedule)
  )
}

# The id in `problem` of each row of its timetable, which the user may have sorted, cut or added to.
edges_of_rows <- function(rows, problem) {
  keys <- end_keys(problem, rows)
  ids <- match(rows$edge_attributes[["edge"]], seq_along(problem$from))[seq_along(rows$from)]
  match_the_rest(keys, replace(ids, !(keys$old[ids] == keys$new) %in% TRUE | duplicated(ids), NA))
}

# The new problem as `posed`, and for each of its edges the id that it `was` in `old` and its
# `previous` class.
read_change <- function(old, graph, weights, given, by, done, call) {
  settings <- old[["settings"]]
  before <- settings$problem
  weights <- weights %||% if (!is.null(before)) weights_as_before(before, graph)
  input <- read_input(graph, weights, given, settings, call, by)
  was <- match_hosted_edges(old, input, by, call)
  ids <- old[["edge"]][was]
  if (length(before$from) > sum(!is.na(old[["edge"]]))) {
    ids <- match_the_rest(end_keys(before, input), ids)
  }
  now <- if (!are_same_edges(before, input, ids)) ids
  posed <- pose_problem(graph, weights, given, call, settings, "result", input = input, was = now)
  problem <- posed$problem
  is_unweighted <- is.null(weights) && is.null(problem[["weight_source"]]) && length(was) > 0
  if (is_unweighted && any(before$weight != 1)) {
    abort_mec("invalid_weights", c(
      "`result` has weights, and `graph` has none.",
      i = "Give `weights`, or `weights = NA` for all 1."
    ), call)
  }
  if (is.null(settings)) {
    ends <- lapply(old[c("from", "to")], vertex_labels, input = old)
    rows <- c(ends, old["color"], old$edge_attributes)
    is_shared <- has_sides(problem) || !is.null(problem[["rules"]]$ports)
    check_rows_agree(rows, c(names(given), if (is_shared) "duplex"), call)
  }
  left_out <- finished_edges(old, input, problem$weight, was, by, done, call)
  problem$finished <- left_out$finished
  check_some_edge_known(old, problem, left_out$previous, by, done, call)
  keeps_rules <- !"rules" %in% names(given)
  problem <- after_finished(problem, old, ids, left_out$previous, done, keeps_rules, call)
  problem <- with_old_hosts(problem, old, was)
  problem$serial <- carried_serials(problem, old, was, ids, by)
  posed$problem <- problem
  list(posed = posed, was = was, previous = left_out$previous)
}

# Then the rules need not be restated.
are_same_edges <- function(old, new, ids) {
  have_same_ends(old, new) && is.null(old[["absent"]]) && old$vertex_count == new$vertex_count &&
    identical(ids, seq_along(ids))
}

# What `weights = NULL` stands for.
weights_as_before <- function(problem, graph) {
  attributes <- if (igraph::is_igraph(graph)) igraph::edge_attr_names(graph) else names(graph)
  source <- problem[["weight_source"]]
  if (is.null(source) && all(problem$weight == 1)) {
    NA
  } else if (isTRUE(source %in% attributes)) {
    source
  }
}

# Where no edge is known again, the names may be spelled otherwise. That is an error if finished
# edges would then run again, or the vertices would lose their rules.
check_some_edge_known <- function(old, new, previous, by, done, call) {
  if (length(previous) == 0 || all(old$color <= done, na.rm = TRUE) || !all(is.na(previous))) {
    return(invisible())
  }
  message <- c(
    "No edge of `graph` is an edge of `result`, so all count as new.",
    x = paste0("The first was ", edge_labels(old, 1), ", and is now ", edge_labels(new, 1), "."),
    i = paste0("Edges are told by ", if (is.null(by)) "their ends." else "`by`.")
  )
  if (done > 0 || (!is.null(new[["absent"]]) && !any(vertex_words(new) %in% vertex_words(old)))) {
    hint <- if (done > 0) "If they are new, list a finished edge too." else "If so, give `rules`."
    abort_mec("invalid_argument", c(message, i = hint), call)
  }
  rlang::warn(message, class = c("maxedgecolor_warning_replan", "maxedgecolor_warning"))
}
