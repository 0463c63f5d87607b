# The command line's options for `refine()`.

# Its arguments, or NULL without `--minimize`. What is wrong with them whatever the result is an
# error before the search.
command_refining <- function(given, graph) {
  if (is.null(given[["minimize"]])) {
    return(NULL)
  }
  arguments <- given_in(given, "refining", "slack")
  lists <- intersect(c("minimize", "vertices", "days"), names(given))
  arguments[lists] <- Map(listed_words, given[lists], lists)
  if (length(arguments[["days"]]) == 1) arguments$days <- read_numbers(arguments$days)
  input <- input_from_igraph(graph, call = NULL)
  lapply(arguments$minimize, check_choice, measure_names, "minimize", call = NULL)
  check_hosts(arguments[["hosts"]] %||% "keep", input, call = NULL)
  if (!is.null(arguments[["vertices"]])) vertex_places(arguments$vertices, input, call = NULL)
  arguments
}

# The task's search, and then the refinement, each in half of the time.
search_and_refine <- function(solver, arguments, refining, given) {
  if (is.null(refining)) {
    return(run_search(solver, arguments, given))
  }
  seconds <- check_time_limit(given[["time_limit"]], call = NULL)
  given$time_limit <- if (!is.null(seconds)) seconds / 2
  run_search(refine, c(list(run_search(solver, arguments, given)), refining), given)
}
