# What the command line can be asked to do, and which options go with each task.

# A task takes the options for reading, and those in `...`, by section or by name. If it has a
# `solver`, it also takes that function's arguments. `reader` has the reader's that it implies.
new_task <- function(solver, ..., reader = list()) {
  own <- if (!is.null(solver)) c("output", "seed", names(formals(solver)))
  # `--start` reads only a split schedule.
  list(solver = solver, takes = c("reading", "file", setdiff(own, "start"), ...), reader = reader)
}

# The first task whose own option is given is the one to do.
delayedAssign("command_tasks", list(
  check = new_task(NULL, "problem", "rules", "quiet"),
  split = new_task(preemptive_schedule, "start", "refining", "slack"),
  asynchronous = new_task(
    asynchronous_schedule, "timetable", "origin", "lanes", "minimize", "priority", "slack"
  ),
  partial = new_task(partial_edge_coloring, "timetables", "id", "refining"),
  birkhoff = new_task(birkhoff, reader = list(format = "matrix", directed = TRUE)),
  replan = new_task(replan, "timetables", "id", "certificate"),
  model = new_task(NULL, "problem", "rules", "quiet"),
  color = new_task(
    max_edge_coloring, "timetables", "id", "certificate", "model", "refining", "slack"
  )
))

# Calls `solver` with its `arguments`, and with every other option that is one of its own.
run_search <- function(solver, arguments, given) {
  options <- given[setdiff(intersect(names(given), names(formals(solver))), names(arguments))]
  options$progress <- isatty(stderr())
  explaining_limit(rlang::exec(solver, !!!arguments, !!!options), given)
}

# The name of the task that the options ask for, if they all go with it.
choose_task <- function(given) {
  takes <- function(task) options_in(task, command_tasks[[task]]$takes)
  asked <- sub("^window$", "split", names(given))
  task <- c(intersect(names(command_tasks), asked), "color")[[1]]
  if (task == "model" && !all(names(given) %in% takes(task))) {
    task <- "color"
  }
  for (name in setdiff(names(given), takes(task))) {
    if (task == "color") {
      abort_needs(name, Find(function(other) name %in% takes(other), names(command_tasks)))
    }
    abort_clash(name, names(given)[[match(task, asked)]])
  }
  check_companions(given)
  if (is.null(given[["file"]])) {
    described <- if (task == "check") setdiff(names(given), c("check", "quiet"))
    for (name in c(described, intersect(task, c("birkhoff", "replan")))) {
      abort_usage(paste(show_flag(name), "needs an input file."))
    }
  }
  task
}

check_companions <- function(given) {
  has <- function(...) all(c(...) %in% names(given))
  clashes <- list(
    c("in_order", "sequence"), c("times", "origin"), c("times", "asap"), c("counts", "rate")
  )
  for (pair in Filter(has, clashes)) {
    abort_clash(pair[[1]], pair[[2]])
  }
  for (name in intersect(c(options_in("refining"), if (!has("replan")) "slack"), names(given))) {
    if (!has("minimize")) abort_needs(name, c(if (name == "slack") "replan", "minimize"))
  }
  if (has("plot_type") && !has("plot")) {
    abort_needs("plot_type", "plot")
  }
}

abort_needs <- function(option, other) {
  abort_usage(paste0(show_flag(option), " needs ", enumerate(show_flag(other), "or"), "."))
}

abort_clash <- function(option, other) {
  abort_usage(paste0(show_flag(option), " does not go with ", show_flag(other), "."))
}
