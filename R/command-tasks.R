# What the command line can be asked to do, and which options go with each task.

# A task's fields:
#   takes    its options, by section or by name, besides those for reading
#   reader   the reader's arguments that it implies
#   prepare  reads what else it needs, and returns its search: a function and its first arguments
# The first task whose own option is given is the one to do.
command_tasks <- list(
  check = list(takes = c("problem", "rules", "quiet")),
  split = list(
    takes = c("output", "search", "splitting", "duplex", "setup", "gap", "refining", "slack"),
    prepare = function(job, given) c(preemptive_schedule, list(job$graph), job$problem)
  ),
  asynchronous = list(
    takes = c(
      "output", "search", "duplex", "setup", "gap", "rules", "timetable", "origin", "lanes",
      "minimize", "priority", "slack"
    ),
    prepare = function(job, given) c(asynchronous_schedule, list(job$graph), job$problem)
  ),
  partial = list(
    takes = c(
      "output", "search", "duplex", "max_colors", "gap", "rules", "timetables", "id", "refining"
    ),
    prepare = function(job, given) c(partial_edge_coloring, list(job$graph), job$problem)
  ),
  birkhoff = list(
    takes = c("output", "search", "tolerance"), reader = list(format = "matrix", directed = TRUE),
    prepare = function(job, given) list(birkhoff, job$graph)
  ),
  replan = list(
    takes = c("output", "search", "problem", "rules", "timetables", "replanning", "certificate"),
    prepare = function(job, given) {
      # `--times` explains the pauses in the old schedule.
      problem <- job$problem
      problem$setup <- problem$setup %||% if (!is.null(given[["times"]])) 0
      old <- read_old_schedule(given)
      edges <- unlist(lapply(lapply(given[["postpone"]], listed_words, "postpone"), read_numbers))
      c(replan, list(old, job$graph, by = given[["id"]], postpone = edges), problem)
    }
  ),
  model = list(takes = c("problem", "rules", "quiet"), prepare = function(job, given) NULL),
  color = list(
    takes = c(
      "output", "search", "problem", "method", "rules", "timetables", "id", "certificate", "model",
      "refining", "slack"
    ),
    prepare = function(job, given) c(max_edge_coloring, list(job$graph), job$problem)
  )
)
command_tasks <- append(command_tasks, list(window = command_tasks$split), after = 2)

# Calls what `prepare` returned, with every other option that is one of its arguments.
run_search <- function(search, given) {
  options <- given[setdiff(intersect(names(given), names(formals(search[[1]]))), names(search))]
  arguments <- c(search[-1], options, progress = isatty(stderr()))
  explaining_limit(rlang::exec(search[[1]], !!!arguments), given)
}

# The name of the task that the options ask for, if they all go with it.
choose_task <- function(given) {
  takes <- function(task) options_in(task, "reading", "file", command_tasks[[task]]$takes)
  task <- c(intersect(names(command_tasks), names(given)), "color")[[1]]
  if (task == "model" && !all(names(given) %in% takes(task))) {
    task <- "color"
  }
  for (name in setdiff(names(given), takes(task))) {
    if (task == "color") {
      abort_needs(name, Find(function(other) name %in% takes(other), names(command_tasks)))
    }
    abort_clash(name, task)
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
    if (!has("minimize")) abort_needs(name, if (name == "slack") "replan" else "minimize")
  }
  if (has("plot_type") && !has("plot")) {
    abort_needs("plot_type", "plot")
  }
}

abort_needs <- function(option, other) {
  abort_usage(paste0(show_flag(option), " needs ", show_flag(other), "."))
}

abort_clash <- function(option, other) {
  abort_usage(paste0(show_flag(option), " does not go with ", show_flag(other), "."))
}
