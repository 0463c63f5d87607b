# What `tools/run` does once the package is installed: read, solve, write and print.

# Returns the exit status. The schedule goes to standard output, and notes and the one error go to
# standard error.
run_command <- function(words) {
  if (any(words[cumsum(words == "--") == 0] %in% c("-h", "--help"))) {
    optparse::print_help(command_parser("Rscript -e \"maxedgecolor::mec_command()\""))
    return(0L)
  }
  tryCatch(
    withCallingHandlers(
      run_task(parse_command(words)),
      message = function(note) {
        if (any(startsWith(class(note), "maxedgecolor"))) {
          tell_condition("Note: ", note)
          invokeRestart("muffleMessage")
        }
      },
      maxedgecolor_warning = function(warning) {
        tell_condition("Warning: ", warning)
        invokeRestart("muffleWarning")
      }
    ),
    error = function(error) {
      # A reader such as `head` has seen enough.
      cause <- error[["cause"]] %||% conditionMessage(error)
      if (identical(cause, gettext("ignoring SIGPIPE signal", domain = "R"))) {
        return(141L)
      }
      tell_condition("Error: ", error)
      is_usage <- inherits(error, paste0("maxedgecolor_error_", c("usage", "invalid_argument")))
      if (is_usage) 2L else 1L
    },
    interrupt = function(condition) {
      cat("Interrupted before the schedule was complete.\n", file = stderr())
      status_interrupted
    }
  )
}

# As a shell reports a command that SIGINT ended.
status_interrupted <- 130L

run_task <- function(given) {
  task <- choose_task(given)
  check_files(given)
  seed <- check_count(given[["seed"]] %||% 1, "seed", call = NULL)
  job <- if (task != "check" || !is.null(given[["file"]])) read_job(given, task)
  if (task == "check") {
    return(check_command(given, job))
  }
  solver <- command_tasks[[task]]$solver
  arguments <- with_old_schedule(c(list(job$graph), job$problem), given)
  refining <- command_refining(given, job$graph)
  model <- if (!is.null(given[["model"]])) model_command(given, job)
  if (is.null(solver)) {
    print_report(given, c(job$heading, model))
    return(0L)
  }
  set.seed(seed)
  status <- 0L
  keep_best <- function(condition) {
    status <<- status_interrupted
    last_coloring() %||% rlang::interrupt()
  }
  result <- tryCatch(search_and_refine(solver, arguments, refining, given), interrupt = keep_best)
  rows <- if (task == "replan" || !is.null(job$handout)) {
    rlang::exec(timetable, result, !!!job$handout)
  } else {
    schedule_table(result, length(given_in(given, "keep_columns", "id")) > 0, call = NULL)
  }
  write_outputs(result, rows, given)
  proof <- if (!is.null(given[["certificate"]])) certify_command(result, given, status != 0)
  outcome <- describe_outcome(result, rows, given)
  print_report(given, c(job$heading, outcome, model, proof$line), rows)
  max(status, proof$status)
}

# What the options and the files say: the `graph`, the arguments that complete the `problem`, those
# of the `handout` if there is one, and a `heading` for the report.
read_job <- function(given, task) {
  handout <- command_handout(given)
  rules <- command_rules(given_in(given, "rules"))
  reader <- utils::modifyList(command_tasks[[task]]$reader, given_in(given, "reading"))
  example <- system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor")
  graph <- rlang::exec(
    read_demands, given[["file"]] %||% example, !!!reader,
    extra = c(rule_attributes(rules), by = given[["id"]], priority = given[["priority"]])
  )
  is_column <- !is.null(lane_attribute(handout$lanes, igraph::edge_attr(graph)))
  named <- handout[setdiff(names(handout), if (is_column) "lanes")]
  given <- with_handout_limits(given, named)
  rules$max_size <- given[["max_size"]]
  check_handout(named, graph)
  problem <- given_in(given, "problem")
  problem$rules <- check_rules(with_sequence(rules, graph, given), call = NULL)
  heading <- describe_input(graph, given[["file"]])
  list(graph = graph, problem = problem, handout = handout, heading = heading)
}

write_outputs <- function(result, rows, given) {
  if (!is.null(given[["output"]])) {
    write_table(rows, given[["output"]], given[["decimal"]] %||% ".", call = NULL)
  }
  if (!is.null(given[["plot"]])) {
    type <- given[["plot_type"]] %||% "schedule"
    is_timed <- length(given_in(given, "origin", "times", "asap")) > 0 && type == "schedule"
    drawn <- if (is_timed && inherits(rows, "mec_timetable")) rows else result
    write_picture(drawn, given[["plot"]], type)
  }
}
