#' The methods of Lucarelli and Milis
#'
#' Four methods of [max_edge_coloring()] are the algorithms of the paper below. Use them to study
#' those algorithms. For a cheap coloring use `"auto"`: a worst-case ratio says little about a given
#' graph, and all but `"trees"` can cost more than greedy.
#'
#' @section `"trees"`:
#' TREES colors a forest with as many classes as its maximum degree, in linear time. Its
#' \eqn{i}-th class weighs no more than class \eqn{i - 1} of an optimum. The method returns the
#' better of TREES and greedy, which is within 3/2.
#'
#' @section The optimum with few colors:
#' On a forest, [list_edge_coloring()] decides whether given class weights suffice. So for a fixed
#' \eqn{k} the optimum with at most \eqn{k} classes takes polynomial time. Ask for it with
#' `method = "exact"` and `max_colors = k`.
#'
#' @section `"ptas"`, and how to choose `p`:
#' Scheme(p) cuts a forest's edges in two at each distinct weight. It colors the heavy ones
#' optimally with at most `p - 1` classes and the light ones by TREES, and keeps the best. Its
#' ratio is \eqn{1 + 1/H_p}, where \eqn{H_p = 1 + 1/2 + \dots + 1/p}. For a ratio of
#' \eqn{1 + \epsilon}, take the least `p` with \eqn{H_p \ge 1/\epsilon}, which is about
#' \eqn{0.56 e^{1/\epsilon}}{0.56 exp(1/\epsilon)}:
#'
#' | \eqn{\epsilon} | 1 | 2/3 | 0.55 | 0.5 | 0.4 | 1/3 | 0.25 | 0.2 | 0.1 |
#' |---|---|---|---|---|---|---|---|---|---|
#' | `p` | 1 | 2 | 3 | 4 | 7 | 11 | 31 | 83 | 12367 |
#'
#' The default, 4, is the least that beats `"trees"`. With \eqn{m} edges, the worst case is
#' about \eqn{m^{p - 1}}{m^(p - 1)} list colorings: each step of `p` may multiply the time by
#' \eqn{m}. Bounds rule out nearly all of them on most forests, and what remains is a pass over the
#' edges for each cut. Once `p` is twice the maximum degree, the result is the optimum.
#'
#' Every `p` gets a trial of a fixed amount of work, a fraction of a second. If that does not finish
#' the run and forecasts hours for the rest, the call ends with a `too_large` error, unless there is
#' a `time_limit`. With `time_limit = Inf` no `p` is refused.
#'
#' @section `"bipartite"` and `"general"`:
#' BIPARTITE tries every way to cut the edges, at distinct weights, into heavy, middle and light
#' ones. It colors three parts apart, each with few colors: a [critical_set()] of middle edges, the
#' other heavy and middle edges, and the light edges. `"general"` does the same on any graph. Both
#' also try the degree budgets that the paper's proof needs and its algorithm leaves out.
#'
#' The guarantee is `implied` from [mec_ratio()], for the graph class that the method is named
#' after. That page says why it is not the paper's 1.74. It is `NA` on a multigraph that is not
#' bipartite, and above a maximum degree of 4096.
#'
#' They are for graphs of some thousand edges. Without a `time_limit` they refuse a graph on which a
#' critical set could pass the limits of [critical_set()]: a bipartite graph of more than 100,000
#' edges, and any other of more than about 12,500 edges or with squared degrees that sum to more
#' than about 4 million. With one they run, and give no guarantee if they must leave a set out.
#'
#' @section Runs that are cut short:
#' When the `time_limit` ends a run, it returns the better of greedy and the best coloring so far,
#' with `guarantee = NA`. `"trees"` always keeps its guarantee: once the time is up, it leaves TREES
#' out only if a lower bound shows that greedy is within 3/2.
#'
#' @inherit max_edge_coloring references
#' @examples
#' set.seed(1)
#' tree <- igraph::sample_tree(200)
#' weights <- sample(1000, 199)
#'
#' # The least p for a ratio of 1.4.
#' p <- which(cumsum(1 / 1:1000) >= 1 / 0.4)[1]
#' max_edge_coloring(tree, weights, method = "ptas", p = p)
#'
#' max_edge_coloring(tree, weights, method = "trees")$cost
#' max_edge_coloring(tree, weights, method = "bipartite")$cost
#' @name paper-methods
NULL
