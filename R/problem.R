# A problem is a graph with its weights and rules, as plain vectors. The bindings take it, and a
# result keeps it, so that a result needs nothing else. Whatever takes a result takes its settings
# too, unless the call gives its own.

setting_names <- c("duplex", "setup", "rules", "max_colors", "switches", "step", "window")

# The settings that the call of this `frame` gives, rather than leaves at their defaults.
given_settings <- function(frame, takes = intersect(setting_names, names(frame))) {
  given <- list()
  for (name in takes) {
    if (!is_missing_in(frame, name)) given[name] <- list(frame[[name]])
  }
  if (!is.null(given[["rules"]])) given["rules"] <- list(check_rules(given$rules, frame))
  given
}

# The frame of a function that takes a graph, its settings, a `start` and a `gap`, and returns a
# result of this `kind`. `solve(problem, options, control)` returns the result's fields. `options`
# has `gap` and the settings that are not in the problem, and `control` is as in `searching()`.
solve_problem <- function(graph, weights, kind, call, solve) {
  searching(call, function(control) {
    takes <- setting_names[match(names(call), setting_names, 0)]
    old <- if (!is.null(call$start)) settings_of(call$start, call)
    posed <- pose_problem(graph, weights, given_settings(call, takes), call, old, takes = takes)
    if (!is.null(old)) posed$problem <- with_hosts_of_start(posed$problem, old$problem)
    options <- list(
      gap = check_amount(call$gap, "gap", call), max_colors = posed[["max_colors"]],
      switches = posed[["switches"]], step = posed[["step"]], window = posed[["window"]]
    )
    fields <- offering_replan(solve(posed$problem, options, control), call$start, posed$problem)
    new_result(fields, posed, kind)
  })
}

# What a result, or a timetable in memory, brings to a call: its fields that `pose_problem()` made,
# and `done`. NULL for anything else.
settings_of <- function(x, call = NULL) {
  if (!is_result(x)) {
    return(if (is.data.frame(x)) attr(x, "settings"))
  }
  x <- upgrade_result(x, call)
  # A column that the user takes out of a timetable must be gone.
  x$problem$extra <- NULL
  unclass(x)[intersect(c("problem", setting_names, "done", "format_version"), names(x))]
}

# The `problem`, and those of the other `setting_names` that it has: the `given`
# ones, or else those of `old`, the settings of the argument `name`. The caller can honor the
# settings that it `takes`, and has checked the given rules. `was` has each edge's id in the old
# problem, or is NULL if that is said to be the same graph.
#
# A problem has the fields of `as_input_graph()` up to `duplex`, those of `edge_weights()`, and
#   setup              in the unit of the weights
#   rules              those of `resolve_rules()`
#   rule_attributes    the edge attributes that they name
#   absent             see `carry_rules()`
#   finished, earliest see R/replan-finished.R
pose_problem <- function(graph, weights, given, call, old = NULL, name = "start",
                         takes = c("duplex", "setup", "rules", "max_colors"),
                         input = read_input(graph, weights, given, old, call), was = NULL) {
  if (!is.null(old)) {
    check_honored(old, takes, name, call)
  }
  # Of two settings with one name, the first counts.
  settings <- c(given, list(
    duplex = !is.null(old) && was_duplex(old$problem, input), max_colors = old[["max_colors"]],
    switches = old[["switches"]] %||% 1
  ))
  input$duplex <- check_flag(settings$duplex, "duplex", call)
  carried <- if (any(takes == "rules")) rules_for(input, given, old, was, name, call)
  problem <- new_problem(input, graph, weights, carried$rules, call)
  problem$absent <- carried$absent
  amount <- function(name, before) {
    is_given <- any(names(given) == name)
    value <- if (is_given) given[[name]] else in_new_unit(before, name, old, problem, call)
    if (name == "setup" || !is.null(value)) check_weight_like(value, name, problem[["unit"]], call)
  }
  problem$setup <- amount("setup", old$problem$setup %||% 0)
  # A rule that binds nothing here, such as a room that no two edges share, may on another graph.
  rules <- carried$rules
  is_kept <- !is.null(problem[["rules"]] %||% rules$members) || describe_rules(rules) != "none"
  posed <- list(problem = problem)
  posed$rules <- if (is_kept) rules
  most <- settings$max_colors
  posed$max_colors <- if (!is.null(most)) check_count(most, "max_colors", call)
  if (any(takes == "switches")) {
    posed$switches <- check_count(settings$switches, "switches", call, min = 1)
    posed$step <- amount("step", old[["step"]])
    posed$window <- amount("window", old[["window"]])
  }
  posed
}

new_problem <- function(input, graph, weights, rules, call) {
  input$rule_attributes <- if (!is.null(rules)) rule_attributes(rules)
  weighted <- edge_weights(input, weights, call)
  problem <- input
  problem[c("edge_attributes", "weights", "labels")] <- NULL
  if (!is.null(rules)) {
    input$vertex_attributes <- if (igraph::is_igraph(graph)) igraph::vertex_attr(graph)
    problem$rules <- resolve_rules(rules, input, call)
  }
  c(problem, weighted)
}

# The problem alone, of a call that takes neither a result nor rules.
as_problem <- function(graph, weights, duplex, setup, call) {
  given <- list(duplex = duplex, setup = setup)
  pose_problem(graph, weights, given, call, takes = names(given))$problem
}

# The columns that the rules name, and the `extra` ones, are neither ends nor weights.
read_input <- function(graph, weights, given, old, call, extra = NULL) {
  rules <- if (any(names(given) == "rules")) given$rules else old[["rules"]]
  as_input_graph(graph, FALSE, call, weights, c(rule_attributes(rules), extra))
}

check_honored <- function(old, takes, name, call) {
  in_force <- c(
    rules = !is.null(old$problem[["rules"]]), max_colors = !is.null(old[["max_colors"]]),
    switches = isTRUE(old[["switches"]] > 1), step = !is.null(old[["step"]]),
    window = !is.null(old[["window"]]), setup = old$problem$setup > 0
  )
  lost <- setdiff(names(which(in_force)), takes)
  if (length(lost) > 0) {
    abort_mec("invalid_argument", c(
      paste0("`", name, "` has ", enumerate(paste0("`", lost, "`")), ", which this cannot honor."),
      x = if ("rules" %in% lost) paste0("Its rules are: ", describe_rules(old$rules), "."),
      i = if (is.null(old[["switches"]])) {
        paste0("To go on from its classes alone, give `", name, "$color`.")
      }
    ), call)
  }
}

# A matrix is always duplex, and its edges must stay so as a list, where a name is one vertex.
was_duplex <- function(old, input) {
  was_matrix <- !is.null(old[["matrix"]]) || (has_sides(old) && anyDuplicated(old$vertex_names) > 0)
  isTRUE(old$duplex) || (was_matrix && input$directed && !has_sides(input))
}

# As `carry_rules()`, for a call that takes rules.
rules_for <- function(input, given, old, was, name, call) {
  is_given <- any(names(given) == "rules")
  carried <- if (is_given) given["rules"] else rules_as_before(old, input, was, name, call)
  # Without that rule, names that look like teams are an error.
  if (is.null(carried$rules$members)) {
    member_lists(NULL, input, call)
  }
  carried
}

# Without `was`, the rules that count edges or vertices need the same edges.
rules_as_before <- function(old, input, was, name, call) {
  rules <- old[["rules"]]
  if (is.null(rules) && is.null(old$problem[["absent"]])) {
    return(NULL)
  }
  if (is.null(was) && !is.na(first_changed_edge(old$problem, input))) {
    if (any(unlist(each_rule(rules, "by_id")), vapply(rules, is_in_vertex_order, NA))) {
      abort_mec("invalid_coloring", c(
        paste0("The rules of `", name, "` go by position, and the edges have changed."),
        i = "Give `rules`, or use `replan()`, which matches edges by their ends."
      ), call)
    }
  } else if (!is.null(was) || are_both_named(old$problem, input)) {
    return(carry_rules(rules, old$problem, input, was %||% seq_along(input$from), call))
  }
  list(rules = rules)
}

# The old `setup`, `step` or `window` in the unit of the new weights.
in_new_unit <- function(amount, name, old, problem, call) {
  units <- c(old$problem[["unit"]], problem[["unit"]])
  if (length(units) < 2 || units[[1]] == units[[2]] || !isTRUE(amount > 0)) {
    return(amount)
  }
  if (!is_time_unit(units[[1]]) || !is_time_unit(units[[2]])) {
    abort_mec("invalid_argument", c(
      paste0("The earlier `", name, "` does not convert to the unit of the new weights."),
      x = paste0("It is in ", paste(show_text(units), collapse = ", and they are in "), "."),
      i = "Give it anew, or the weights as times: `as_demands()` makes those of sizes and a `rate`."
    ), call)
  }
  convert_time(amount, units[[1]], units[[2]])
}

# The same as `mec::size_limit`. Checked here too, before the edges are copied.
size_limit <- 2e8

check_size <- function(edge_count, vertex_count, call) {
  excess <- c(
    if (edge_count > size_limit) count_of(edge_count, "edge"),
    if (vertex_count > size_limit) count_of(vertex_count, "vertex", "vertices")
  )
  if (length(excess) > 0) {
    abort_mec("too_large", c(
      paste0("A graph may have at most ", show_count(size_limit), " edges, and as many vertices."),
      x = paste0("This one has ", enumerate(excess), ".")
    ), call)
  }
}
