#' Rules that real rounds have
#'
#' States what a class, which is a round, must respect beyond or in place of "no two edges meet".
#' Any rules combine, with each other and with `duplex`, `setup`, `max_colors` and `start`. A
#' result's `lower_bound` and `optimal` then speak of the colorings that keep them.
#'
#' The methods `"auto"`, `"exact"` and `"greedy"` take any rules, and the others only `balance`.
#' Under a rule that binds, `guarantee` is `NA` unless `"exact"` has finished. [bottlenecks()] tells
#' which rule forces the cost. Only `allowed`, `available`, `max_colors` and a cycle in the order
#' can leave no coloring: that [error][maxedgecolor-errors] names a few edges and rules to blame.
#'
#' An edge's id is its place in the graph's edges: the row of a data frame, or for a matrix its
#' place in `demand[demand != 0]`. A data frame's other columns are its edge attributes.
#'
#' @section Ports:
#' `ports` may be
#'
#' * one number, for all vertices;
#' * a named vector such as `c(Oslo = 3)`. The other vertices have one port, or as many as an
#'   unnamed element says: `c(2, Oslo = 3)`. In a matrix, a name means its row and its column;
#' * a number for each vertex, in vertex order. A matrix has its rows first, and then its columns;
#' * the name of a vertex attribute.
#'
#' `Inf` is no limit. With `duplex = TRUE`, a vertex has that many ports each way. A loop takes one.
#' `distance = 2` keeps apart the edges at a vertex, however many ports it has. Under `duplex`,
#' an edge joins two others if it runs from the one's sender to the other's receiver.
#'
#' @section Allowed classes:
#' With `allowed`, classes keep your numbers and run in that order. One may then be empty: it weighs
#' 0 and takes no `setup`. `max_colors` is the highest number that may be used, and a coloring that
#' you give as `color` or `start` must be class numbers.
#'
#' An edge attribute may hold the lists, as a list or as text such as `"1 3 5-8"`, where `NA` or
#' `""` allows any class.
#'
#' @section Order:
#' Under `before`, `sequence`, `rest`, `spacing`, `available` and `keep_empty = TRUE`, classes keep
#' their numbers and run in that order, as under `allowed`. In these rules a vertex is the whole
#' vertex: with `rest = 1` it has at most one edge in any two classes in a row, whatever `ports` and
#' `duplex` say. In a matrix, each row and each column is a vertex, and a name means both. Under
#' `members`, a team's `rest` holds for each of its members, whatever team they are in next, and
#' `available` may name a member, which binds all their teams.
#'
#' With `keep_empty`, every class up to the last passes, empty or not: it weighs at least the least
#' weight above 0, and takes the `setup`. So [edge_coloring()] makes the last round early. That is
#' the default under `rest`, `spacing`, `available` and a lag above 1, since empty classes would
#' otherwise meet those rules for free.
#'
#' @section Limits:
#' `conflicts`, `members`, `allowed`, `before` and `network` may each have 20 million entries in
#' all, and `available` as many once each edge has its list. A class number in a list is at most a
#' million, and so are `rest`, `spacing` and a lag. Under the order rules, a schedule may have 20
#' million classes, the empty ones included. With `distance = 2`, the edges that lead to no leaf may
#' meet about 20 million edges in all.
#'
#' @param ... Must be empty: the arguments need their full names.
#' @param ports How many edges a vertex may have in one class. See Ports.
#' @param max_size The most edges in one class: courts, transponders, control lines. `NULL` for any
#'   number.
#' @param distance 1, or 2 if no edge of the graph may join two edges of a class either, as with
#'   crosstalk or interference. Without weights, that is a strong edge coloring.
#' @param conflicts Edges that may not share a class. Either a two-column matrix with a pair of edge
#'   ids in each row; or names of edge attributes, such as a room or an operator, where edges of
#'   equal value conflict unless it is `NA`, `"NA"` or `""`; or a list of both. In an attribute
#'   that is a list, an edge may have several values.
#' @param allowed A list with each edge's possible class numbers, in edge order, where a `NULL`
#'   element allows any. Or the name of an edge attribute. See Allowed classes.
#' @param balance Whether to even out the classes' sizes, as far as that costs nothing. It never
#'   makes a coloring invalid.
#' @param before A matrix with a pair of edge ids in each row: the first is in an earlier class than
#'   the second. A third column is the lag, by how many classes at least; it is 1 by default.
#' @param sequence A number or a time for each edge, or the name of an edge attribute. At each
#'   vertex, lower numbers come in earlier classes. Equal ones and `NA` may come in any order, as
#'   gates that commute do.
#' @param rest The classes that a vertex sits out between two of its edges. It is given as `ports`
#'   is, and is 0 for a vertex that is not named.
#' @param spacing The classes between two edges that join the same two vertices, either way, such as
#'   a game and its return.
#' @param available A list, named by vertex, of the classes in which a vertex can take part:
#'   numbers, or text such as `"1-3, 7"`. The other vertices always can.
#' @param network A [graph][graph_inputs] on the same vertex names, whose edges also join under
#'   `distance = 2`: the chip, with its couplers that carry no gate. It may have more vertices than
#'   the graph, or fewer, but not both.
#' @param keep_empty Whether an empty class before the last takes time. See Order.
#' @param members Who a vertex is made of, as in doubles: a separator that splits its name, as `"/"`
#'   does `"Ada / Ben"`, or a list of members named by vertex. No member is in two edges of a class.
#'   A vertex that is named like a member, as the singles player `"Ada"` is, is that person. Any
#'   other has no members, and keeps its `ports`.
#'   `FALSE` says that names are whole. Where teams in a list of games share a name on either side
#'   of `" / "` or `" & "`, one of these must be given.
#' @return A list of class `mec_rules`, for the argument `rules` of [max_edge_coloring()] and
#'   others. It is checked against a graph when it is used with one.
#' @seealso `vignette("maxedgecolor")` for a league and a quantum circuit, and [timetable()] to
#'   hand a schedule out.
#' @export
#' @examples
#' # Six teams on two courts.
#' teams <- igraph::make_full_graph(6)
#' edge_coloring(teams, rules = mec_rules(max_size = 2, balance = TRUE))
#'
#' # No team plays two rounds in a row, and team 1 is away in round 2.
#' rules <- mec_rules(max_size = 2, rest = 1, available = list("1" = setdiff(1:20, 2)))
#' edge_coloring(teams, rules = rules)$color
#'
#' meetings <- data.frame(
#'   from = c("Sales", "Sales", "Sales", "Legal", "Design"),
#'   to = c("Legal", "Design", "Support", "Finance", "Support"),
#'   weight = c(60, 30, 45, 50, 20),
#'   room = c("A", "B", NA, "B", "A")
#' )
#'
#' # Sales can attend two meetings at once, a room holds one, and the fourth must be in round 3.
#' rules <- mec_rules(
#'   ports = c(Sales = 2), conflicts = "room", allowed = list(NULL, NULL, NULL, 3, NULL)
#' )
#' result <- max_edge_coloring(meetings, rules = rules)
#' result
#' plot(result)
#'
#' is_edge_coloring(meetings, c(1, 1, 2, 3, 3), rules = rules)
#' try(edge_coloring_cost(meetings, c(1, 3, 1, 3, 2), rules = rules))
mec_rules <- function(..., ports = 1, max_size = NULL, distance = 1, conflicts = NULL,
                      allowed = NULL, balance = FALSE, before = NULL, sequence = NULL, rest = 0,
                      spacing = 0, available = NULL, network = NULL, keep_empty = NULL,
                      members = NULL) {
  call <- checked_call()
  new_rules(mget(rule_names, call), call)
}

rule_names <- names(formals(mec_rules))[-1]

# Checks what can be checked without a graph. A rule that `given` lacks has its default.
new_rules <- function(given, call) {
  given <- c(unclass(given), formals(mec_rules))
  rules <- Map(function(row, value) row$check(value, call), rule_table, given[names(rule_table)])
  if (!is.null(rules$network) && rules$distance != 2) {
    abort_rule("`network` needs `distance = 2`.", NULL, call, "Only then do edges join others.")
  }
  structure(rules, class = "mec_rules")
}

# The argument `rules`, or NULL if it asks for nothing. A user may have changed it like any list.
check_rules <- function(rules, call) {
  if (is.null(rules)) {
    return(NULL)
  }
  if (!inherits(rules, "mec_rules") || !is.list(rules)) {
    abort_argument("rules", "made by `mec_rules()`", rules, call)
  }
  for (stray in setdiff(names(rules), rule_names)) {
    headline <- paste0("There is no rule ", show_text(stray, "`"), ".")
    abort_rule(headline, NULL, call, suggest(stray, rule_names, "`"))
  }
  rules <- new_rules(rules, call)
  if (!identical(rules, no_rules)) rules
}

delayedAssign("no_rules", mec_rules())

# Rules for one graph, as `mec::r::read_rules()` reads them. One that is not in force is NULL.
#   ports      an integer, or one for each vertex
#   max_size   an integer
#   distance   2
#   conflicts  groups of edges: their `sizes`, their `edges` one after another, and their `names`
#   members    each vertex's members: their `sizes`, their ids as `members`, and their `names`
#   allowed    each edge's list: its `sizes`, NA for any class, and their `classes` likewise
#   balance    TRUE
#   before     an integer matrix: the first edge, the second, and the lag
#   sequence   a double for each edge
#   rest       an integer, or one for each vertex; with the rule `members` as an attribute
#   spacing    an integer
#   available  each vertex's list, as in `allowed`
#   network    an integer matrix of two vertex ids
#   keep_empty TRUE, whether it was given or is the default
resolve_rules <- function(rules, input, call) {
  resolved <- each_rule(rules, "resolve", c(input, list(members = rules$members)), call)
  if (!is.null(resolved$rest)) attr(resolved$rest, "members") <- rules$members
  # The same default as that of `mec::keeps_empty()`.
  if (is.null(rules$keep_empty) && any(unlist(each_rule(resolved, "waits")))) {
    resolved$keep_empty <- TRUE
  }
  if (any(lengths(resolved) > 0)) resolved
}

# The edge attributes that rules name, each under its rule's name.
rule_attributes <- function(rules) {
  parts <- c(rules$conflicts, list(rules$allowed, rules$sequence))
  names(parts) <- rep(c("conflicts", "allowed", "sequence"), c(length(parts) - 2, 1, 1))
  unlist(Filter(is.character, parts))
}

# The values of the attribute that `rule` names, among those of each "edge" or "vertex".
rule_attribute <- function(attributes, name, rule, of, call, owner = "The graph") {
  known <- names(attributes)
  found <- which(if (name %in% known) known == name else is_among(known, name))
  if (length(found) != 1) {
    others <- if (length(known) > 0) enumerate(show_text(known, "\"")) else "none at all"
    hint <- suggest(name, as.character(known), "\"") %||% paste0("It has ", others, ".")
    headline <- paste(owner, "has no", of, "attribute", show_text(name, "\""))
    abort_rule(paste0(headline, " for `", rule, "`."), NULL, call, hint)
  }
  attributes[[found]]
}

# Whatever their case, as with the other columns that a user names.
is_among <- function(names, wanted) {
  fold <- function(x) tolower(as_utf8(as.character(x)))
  if (length(wanted) == 0) logical(length(names)) else fold(names) %in% fold(wanted)
}

abort_rule <- function(headline, found, call, hint = NULL, ...) {
  abort_mec("invalid_argument", c(headline, x = found, i = hint), call, ...)
}

abort_attribute <- function(rule, wanted, name, values, call) {
  found <- paste0("The attribute ", show_text(name, "\""), " is ", show_value(values), ".")
  abort_rule(paste0("`", rule, "` needs ", wanted, "."), found, call)
}

is_plain_numbers <- function(x) {
  is.numeric(x) && !inherits(x, c("integer64", "igraph.vs", "units"))
}

is_whole_between <- function(x, low, high) {
  !is.na(x) & x >= low & x <= high & x == floor(x)
}

# `x` as integers, if all are whole numbers within `range`. As in `check_count()`, one past the
# largest integer becomes that. `holder(i)` names what has the i-th, and `edge(i)` is its edge:
# "`ports` must be whole numbers from 1. Vertex Riga has 0."
whole_numbers <- function(x, range, what, holder, call, hint = NULL, edge = \(i) NULL, shown = x) {
  if (is.integer(x) && isTRUE(min(x, range[[1]]) == range[[1]] && max(x, 0L) <= range[[2]])) {
    return(as.integer(x))
  }
  for (bad in which(!is_whole_between(as.double(x), range[[1]], range[[2]]))) {
    most <- if (is.finite(range[[2]])) paste(" to", show_count(range[[2]]))
    headline <- paste0(what, " must be whole numbers from ", range[[1]], most, ".")
    found <- paste0(paste(holder(bad), collapse = " "), " has ", show_value(shown[[bad]]), ".")
    abort_rule(headline, found, call, hint, edges = edge(bad))
  }
  as.integer(pmin(as.double(x), .Machine$integer.max))
}

#' @export
print.mec_rules <- function(x, ...) {
  writeLines(paste("Rules:", describe_rules(check_rules(x, environment()))))
  invisible(x)
}

# "2 ports, at most 3 edges in a class"
describe_rules <- function(rules) {
  parts <- if (!is.null(rules)) unlist(each_rule(rules, "words"))
  if (length(parts) == 0) "none" else paste(parts, collapse = "; ")
}
