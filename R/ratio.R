#' The ratios of the methods "bipartite" and "general"
#'
#' `mec_ratio()` computes the approximation ratio that Lucarelli and Milis publish for a maximum
#' degree, and the ratio that their inequalities prove. `mec_ratio_system()` shows the linear system
#' behind the first.
#'
#' Let \eqn{w_1 \ge w_2 \ge \dots} be the class weights of an optimum and \eqn{\Delta} the maximum
#' degree. On a bipartite graph, for each \eqn{i = 1, \dots, \Delta}, the method's cost is at most
#' \deqn{(\lceil i/2 \rceil - 1) w_1 + \lfloor i/2 \rfloor w_{\lceil i/2 \rceil} + \Delta w_i.}{
#'   (ceiling(i/2) - 1) w[1] + floor(i/2) w[ceiling(i/2)] + \Delta w[i].}
#' On a simple general graph the last coefficient is larger by one, and so is each of the first two
#' that is 2 or more. These right-hand sides are the columns of a matrix \eqn{C}.
#'
#' The paper solves \eqn{C x = 1}, adds up the inequalities with the multipliers \eqn{x}, and gets a
#' ratio that tends to 1.74. But an inequality may be multiplied only by a number that is not
#' negative, and \eqn{x_1 < 0} from \eqn{\Delta = 7} on bipartite graphs and from \eqn{\Delta = 6}
#' on general ones. From there on **`published` is not a guarantee**. `implied` is.
#'
#' @param max_degree Whole numbers from 1 to \eqn{2^{22}}{2^22}; just one for `mec_ratio_system()`.
#' @param graph_class `"bipartite"`, which is the default, or `"general"`. `mec_ratio()` also takes
#'   both.
#' @return `mec_ratio()` returns a data frame with a row for each class and degree:
#'
#'   * `graph_class`, `max_degree`.
#'   * `published`: `1 / sum(x)`, as in the paper's Table 1.
#'   * `implied`: the least ratio that follows from the inequalities, which is the value of a linear
#'     program. It is the `guarantee` of [max_edge_coloring()].
#'   * `with_greedy`: the same for the better of the method and greedy.
#'
#'   `mec_ratio_system()` returns a list of the matrix `C`, in which `C[j, i]` is the coefficient of
#'   \eqn{w_j} in inequality \eqn{i}, and the vector `x`.
#'
#'   Above a degree of 4096, `implied` and `with_greedy` are `NA` and `C` is `NULL`, with a message.
#' @seealso [paper-methods]
#' @inherit max_edge_coloring references
#' @examples
#' mec_ratio(c(3, 6, 8, 64), c("bipartite", "general"))
#'
#' system <- mec_ratio_system(8)
#' system$C
#' system$x # The first is negative.
#' 1 / sum(system$x)
#' @export
mec_ratio <- function(max_degree, graph_class = c("bipartite", "general")) {
  call <- checked_call()
  max_degree <- check_degrees(max_degree, call)
  if (missing(graph_class)) {
    graph_class <- graph_classes[[1]]
  }
  if (!is.atomic(graph_class) || length(graph_class) == 0) {
    check_choice(graph_class, graph_classes, "graph_class", call)
  }
  graph_class <- vapply(as.vector(graph_class), function(name) {
    check_choice(name, graph_classes, "graph_class", call)
  }, "", USE.NAMES = FALSE)
  rows <- data.frame(
    graph_class = rep(graph_class, each = length(max_degree)),
    max_degree = rep(max_degree, times = length(graph_class))
  )
  control <- new_control(time_limit = NULL, progress = FALSE, call)
  ratios <- vapply(seq_len(nrow(rows)), function(row) {
    general <- rows$graph_class[[row]] == "general"
    run_core(.Call(core_ratios, rows$max_degree[[row]], general, control), call = call)
  }, c(published = 0, implied = 0, with_greedy = 0))
  if (any(max_degree > ratio_lp_limit)) {
    mention_ratio_limit("`implied` and `with_greedy` are NA")
  }
  cbind(rows, t(ratios))
}

#' @rdname mec_ratio
#' @export
mec_ratio_system <- function(max_degree, graph_class = c("bipartite", "general")) {
  call <- checked_call()
  degree <- check_degrees(max_degree, call)
  if (length(degree) != 1) {
    abort_argument("max_degree", "one number", max_degree, call)
  }
  general <- check_choice(graph_class, graph_classes, "graph_class", call) == "general"
  with_matrix <- degree <= ratio_lp_limit
  system <- run_core(.Call(core_ratio_system, degree, general, with_matrix), call = call)
  if (is.null(system$C)) {
    mention_ratio_limit("`C` is NULL")
  }
  system
}

graph_classes <- eval(formals(mec_ratio)$graph_class)

# The same as `mec::ratio_degree_limit` and `mec::ratio_lp_degree_limit`.
ratio_limit <- 2^22
ratio_lp_limit <- 4096

check_degrees <- function(max_degree, call) {
  wanted <- paste("whole numbers from 1 to", show_count(ratio_limit))
  if (!is.numeric(max_degree)) {
    abort_argument("max_degree", wanted, max_degree, call)
  }
  degrees <- as.double(max_degree)
  bad <- match(FALSE, is_whole_between(degrees, 1, ratio_limit))
  if (!is.na(bad)) {
    abort_argument("max_degree", wanted, degrees[[bad]], call)
  }
  as.integer(degrees)
}

mention_ratio_limit <- function(consequence) {
  rlang::inform(
    paste0(consequence, " where `max_degree` is above ", ratio_lp_limit, "."),
    class = "maxedgecolor_message_ratio_limit"
  )
}
