#' Why a schedule cannot be shorter
#'
#' The edges at a vertex all need classes of their own. So the heaviest class weighs at least as
#' much as the vertex's heaviest edge, the second as its second, and so on. For each class, the
#' vertex that asks the most *forces* that much of its weight, and its `setup`. No coloring can save
#' any of it: only lighter edges, fewer edges or more ports at that vertex can.
#'
#' Each class is counted once. Where vertices tie, it goes to the one that forces most, so relieving
#' that one may only bring up the next. The shares add up to the degree bound over the cost,
#' and `summary()` says where the rest of the lower bound comes from.
#'
#' [Rules][mec_rules] force weights in the same way. With `max_size = 3`, for example, the second
#' class weighs at least as much as the fourth heaviest edge. What `allowed`, `available` and empty
#' classes add is in the rest of the bound.
#'
#' @param x A result of [max_edge_coloring()], [edge_coloring()] or [replan()].
#' @return A data frame with a row for each vertex or rule that forces a class's weight, the largest
#'   share first.
#'   \describe{
#'     \item{`vertex`}{Its name, or its id if it has none. `NA` for a rule.}
#'     \item{`classes`}{How many classes it forces. Those that cost nothing are not counted.}
#'     \item{`share`}{The part of the cost that it forces, from 0 to 1.}
#'     \item{`side`}{Only for a matrix or another switch, and with `duplex = TRUE`: `"sender"`,
#'       `"receiver"` or `"both"`.}
#'     \item{`rule`, `where`}{Only for a result with rules: `"ports"` for a vertex, or else the
#'       rule's name; and in words where it binds, such as around an edge or along a chain.}
#'   }
#' @export
#' @examples
#' transfers <- data.frame(
#'   from = c("Oslo", "Oslo", "Oslo", "Riga", "Riga", "Bern"),
#'   to = c("Riga", "Bern", "Rome", "Bern", "Rome", "Graz"),
#'   weight = c(8, 7, 2, 5, 4, 1)
#' )
#' result <- max_edge_coloring(transfers)
#' bottlenecks(result)
#' summary(result)
#' plot(result, vertices = bottlenecks(result)$vertex)
bottlenecks <- function(x) {
  call <- checked_call()
  x <- check_result(x, call, kind = "edge_coloring")
  bottleneck_table(find_bottlenecks(x, call), x)
}

bottleneck_table <- function(found, x) {
  problem <- x$problem
  list2DF(c(
    list(
      vertex = unname(vertex_labels(problem, found$vertex)), classes = found$classes,
      share = pmin(found$price / x$cost, 1)
    ),
    if (!is.null(switch_ports(problem))) found["side"],
    if (!is.null(problem[["rules"]])) found[c("rule", "where")]
  ))
}

# As `bottlenecks()`, with all columns, vertex ids, each one's `price`, and the `ties` of the first.
find_bottlenecks <- function(x, call) {
  problem <- x$problem
  found <- list2DF(run_core(.Call(core_bottlenecks, problem), problem, call))
  # The key is a vertex, with the receivers of `duplex` after all senders; an edge; or a conflict.
  port <- replace(found$key, !found$rule %in% c("ports", "rest"), NA)
  found$vertex <- (port - 1L) %% problem$vertex_count + 1L
  sides <- switch_ports(problem)
  receives <- port > problem$vertex_count | port %in% setdiff(sides$receivers, sides$senders)
  found$side <- c("sender", "receiver")[receives + 1]
  found$where <- vapply(seq_len(nrow(found)), FUN.VALUE = character(1), function(i) {
    rule_table[[found$rule[[i]]]]$where(problem, found$key[[i]])
  })
  found$side[found$rule == "rest"] <- "both"
  found <- join_sides(found)
  found[order(-found$price), ]
}

# One row for a vertex that forces some classes as a sender and others as a receiver.
join_sides <- function(found) {
  vertex <- replace(found$vertex, found$rule != "ports", NA)
  second <- which(duplicated(vertex, incomparables = NA))
  first <- match(vertex[second], vertex)
  sums <- c("classes", "price")
  found[first, sums] <- found[first, sums] + found[second, sums]
  found$side[first] <- "both"
  found$ties[first] <- 0L
  found[!seq_len(nrow(found)) %in% second, ]
}
