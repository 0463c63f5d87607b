#' Write the problem as an integer program
#'
#' Writes a mixed integer program whose optimum is the least cost of a coloring, for a solver such
#' as GLPK, CBC, HiGHS, SCIP or Gurobi. It models every [rule][mec_rules] but `balance`, which
#' changes no cost. If no coloring keeps the rules, the program has no solution; but a cycle in
#' `before` and `sequence` is an `infeasible` [error][maxedgecolor-errors].
#'
#' The column `xE_K` is 1 if edge `E` is in class `K`, and `wK` is that class's heaviest weight plus
#' the `setup`. So the file holds ids, and none of your names. `docs/models.md` in the package's
#' sources lists the rows.
#'
#' Solvers need numbers of moderate size, so very large and very small weights are counted in a
#' power of ten, which the file's first lines state. The objective is still the cost itself, unless
#' the highest weight plus `setup` is below 0.01 or from 1e15 on. Then it counts in that unit too,
#' and a message says so.
#'
#' A model grows with the edges times the classes, and past 20 million coefficients it is a
#' `too_large` [error][maxedgecolor-errors]. `max_colors` makes it smaller. Solvers count in
#' floating point, and may miss the optimum where the weights span many orders of magnitude.
#'
#' @inheritParams max_edge_coloring
#' @param graph A graph, in any of the forms in [graph_inputs]. Or a result of
#'   [max_edge_coloring()], which brings its weights and settings unless the call gives its own.
#' @param file A path that ends in `.lp`, for CPLEX's LP format, or in `.mps`, for free MPS; either
#'   may be followed by `.gz`. With `format`, any path or a connection. A write that fails leaves
#'   the old file.
#' @param max_colors The most classes allowed, or `NULL` for any number.
#' @param format `"lp"` or `"mps"`, or `NULL` to go by the name of `file`.
#' @return `file`, invisibly.
#' @seealso [certify()] writes a proof that needs no solver.
#' @examples
#' file <- tempfile(fileext = ".lp")
#' write_model(igraph::make_ring(3), file, weights = c(9, 4, 7))
#' writeLines(readLines(file))
#' unlink(file)
#' @export
write_model <- function(graph, file, weights = NULL, ..., duplex = FALSE, setup = 0,
                        rules = mec_rules(), max_colors = NULL, format = NULL) {
  call <- checked_call()
  file <- check_path(file, call)
  format <- check_choice(format %||% model_format(file, call), c("lp", "mps"), "format", call)
  posed <- pose_model(graph, weights, given_settings(call), call)
  problem <- posed$problem
  unit <- write_packable(file, call, function(draft) {
    value <- .Call(core_write_model, problem, posed[["max_colors"]], format == "mps", draft)
    run_core(value, problem, call)
  })
  if (unit != 1) {
    rlang::inform(
      paste0("The model's objective counts in units of ", format(unit), "."),
      class = "maxedgecolor_message_objective_unit"
    )
  }
  invisible(file)
}

pose_model <- function(graph, weights, given, call) {
  if (!is_result(graph)) {
    return(pose_problem(graph, weights, given, call))
  }
  result <- check_result(graph, call, "graph", "edge_coloring")
  if (isTRUE(result[["done"]] > 0)) {
    abort_mec("invalid_argument", "A model cannot state the classes that are `done`.", call)
  }
  if (is.null(weights) && length(given) == 0) {
    return(result)
  }
  pose_problem(igraph::as.igraph(result), weights, given, call, settings_of(result, call), "graph")
}

model_format <- function(file, call) {
  for (format in c("lp", "mps")) {
    if (is_path(file) && has_extension(file, paste0(format, "([.]gz)?"))) {
      return(format)
    }
  }
  abort_mec("invalid_argument", c(
    paste0("Cannot tell the format of ", show_file(file, "standard output"), "."),
    i = "End the file's name in \".lp\" or \".mps\", or give `format`."
  ), call)
}
