# What the command line can be asked to do, and which options go with each task.

# A task's fields:
#   takes    its options, by section or by name, besides those for reading
#   reader   the reader's arguments that it implies
#   prepare  reads and checks what else it needs, and returns its search, if it has one
#   rows     the table that its result prints and writes
# The first task whose own option is given is the one to do.
command_tasks <- list(
  check = list(takes = c("problem", "rules", "quiet")),
  split = list(
    takes = c("output", "search", "splitting", "duplex", "setup", "gap"),
    prepare = function(job, given) {
      searching(preemptive_schedule, job, given, "switches", "step", "gap")
    },
    rows = function(...) schedule_rows(...)
  ),
  birkhoff = list(
    takes = c("output", "search", "tolerance"), reader = list(format = "matrix", directed = TRUE),
    prepare = function(job, given) {
      searching(birkhoff, list(graph = demand_matrix(job$graph)), given, "tolerance")
    },
    rows = function(result, job, given) term_rows(result, colnames(demand_matrix(job$graph)))
  ),
  replan = list(
    takes = c("output", "search", "problem", "rules", "timetables", "replanning", "certificate"),
    prepare = function(job, given) {
      old <- read_old_schedule(given)
      # These explain a file's pauses, and its vertices in two edges at once.
      if (!is.null(given[["times"]])) job$problem$setup <- job$problem$setup %||% 0
      if (!is.null(given[["ports"]])) job$problem$duplex <- job$problem$duplex %||% FALSE
      searching(function(...) replan(old, ..., by = given[["id"]]), job, given, "done", "slack")
    },
    rows = function(result, job, given) rlang::exec(timetable, result, !!!job$handout)
  ),
  model = list(takes = c("problem", "rules", "quiet"), prepare = function(job, given) NULL),
  color = list(
    takes = c(
      "output", "search", "problem", "method", "rules", "timetables", "id", "certificate", "model"
    ),
    prepare = function(job, given) searching(max_edge_coloring, job, given, "method"),
    rows = function(...) schedule_rows(...)
  )
)

# A function that calls `solve` on the job, with the given options of these sections.
searching <- function(solve, job, given, ...) {
  options <- c(job$problem, given_in(given, "time_limit", "threads", ...))
  force(job$graph)
  function() rlang::exec(solve, job$graph, !!!options, progress = isatty(stderr()))
}

schedule_rows <- function(result, job, given) {
  if (is.null(job$handout)) {
    schedule_table(result, length(given_in(given, "keep_columns", "id")) > 0, call = NULL)
  } else {
    rlang::exec(timetable, result, !!!job$handout)
  }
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
    c("plot_type", "split"), c("in_order", "sequence"), c("times", "origin"), c("times", "asap"),
    c("counts", "rate"), c("plot", "birkhoff"), c("keep_columns", "birkhoff")
  )
  for (pair in Filter(has, clashes)) {
    abort_clash(pair[[1]], pair[[2]])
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
