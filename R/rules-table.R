# All that R knows of each rule, in the order in which help and reports list them. A new rule needs
# a row here, an argument of `mec_rules()`, and its side in `src/r/read_rules.cpp`.
#
#   flag        its option on the command line: the kind, the name of its value, and its help
#   from_words  from that option's words to the argument
#   check       checks the argument without a graph, and returns it in its one normal form
#   resolve     from that to what the core reads for one graph, or NULL if it binds nothing there
#   words       the checked argument as `print()` tells it, or NULL at its default
#   carry       restates it for a graph that has changed: see `carry_rules()`
#   by_id       whether a value speaks of edges by their ids
#   numbers     whether it gives the classes' numbers a meaning
#   waits       whether a resolved value could be met by empty classes, which then take time
#   where       for a bottleneck of this rule, where it binds, in words
rule <- function(flag, check, words, resolve = function(x, input, call) x, from_words = identity,
                 carry = function(x, rule, change) x, by_id = function(x) FALSE, numbers = FALSE,
                 waits = function(x) FALSE, where = function(problem, key) NA_character_) {
  as.list(environment())
}

# Made once all files are read, since it names their functions.
delayedAssign("rule_table", list(
  ports = rule(
    c("texts", "N", "a vertex may have N edges in one class. VERTEX=N sets one vertex, and may be
      repeated; a word names a vertex attribute of a GraphML or GML file"),
    from_words = \(words) counts_from_words(words, "ports"),
    check = \(x, call) check_vertex_counts(x, "ports", call),
    resolve = \(x, input, call) vertex_counts(x, "ports", input, call),
    words = \(x) describe_counts(x, "ports", "%s port", "%s ports"), carry = carry_by_vertex
  ),
  max_size = rule(
    c("number", "N", "a class has at most N edges"),
    check = \(x, call) if (!is.null(x)) check_count(x, "max_size", call, min = 1),
    resolve = \(x, input, call) if (x < .Machine$integer.max) x,
    words = \(x) if (x < .Machine$integer.max) paste("at most", count_of(x, "edge"), "in a class")
  ),
  distance = rule(
    c("number", "2", "no edge may join two edges of one class either"),
    check = \(x, call) check_count(x, "distance", call, min = 1, max = 2),
    resolve = \(x, input, call) if (x > 1) x, words = \(x) if (x > 1) "distance 2",
    where = name_edges
  ),
  conflicts = rule(
    c("texts", "COLUMN", "edges with the same value there, unless it is blank, may not share a
      class. As I,J: nor may the I-th and the J-th edge. May be repeated"),
    from_words = conflicts_from_words, check = check_conflicts, resolve = conflict_groups,
    words = describe_conflicts, where = conflict_label, by_id = \(x) any(vapply(x, is.matrix, NA)),
    carry = \(x, rule, change) lapply(x, renumber_pairs, change$now)
  ),
  members = rule(
    c("texts", "SEP", "names such as \"Ada / Ben\" are teams, split at SEP, and no member is in two
      edges of a class"),
    check = check_members, resolve = member_lists, words = describe_members,
    carry = carry_by_vertex, where = \(problem, key) show_text(problem$rules$members$names[[key]])
  ),
  allowed = rule(
    c("text", "COLUMN", "each edge's possible classes, as in 1 3 5-8; blank for any"),
    check = check_allowed, resolve = allowed_lists, words = describe_allowed, numbers = TRUE,
    carry = \(x, rule, change) if (is.list(x)) unname(x)[change$was] else x, by_id = is.list
  ),
  before = rule(
    c("texts", "I,J[,LAG]", "the I-th edge is in an earlier class than the J-th, by at least LAG
      classes; or a file with such rows. May be repeated"),
    from_words = before_from_words, check = check_before,
    resolve = \(x, input, call) check_edges_exist(x, "before", input, call),
    words = \(x) count_of(nrow(x), "ordered pair"), by_id = is.matrix,
    carry = \(x, rule, change) renumber_pairs(bridge_gone_edges(x, is.na(change$now)), change$now),
    numbers = TRUE, waits = \(x) any(x[, 3] > 1), where = chain_in_words
  ),
  sequence = rule(
    c("text", "COLUMN", "at each vertex, lower numbers or dates there come first; equal and blank
      ones in any order"),
    check = check_sequence, resolve = sequence_numbers, words = describe_sequence,
    carry = carry_sequence, by_id = is.numeric, numbers = TRUE, where = chain_in_words
  ),
  rest = rule(
    c("texts", "N", "a vertex sits out N classes between two of its edges; given as --ports is"),
    from_words = \(words) counts_from_words(words, "rest"),
    check = \(x, call) check_vertex_counts(x %||% 0, "rest", call),
    resolve = \(x, input, call) vertex_counts(x, "rest", input, call),
    words = \(x) describe_counts(x, "rest", "a rest of %s class", "a rest of %s classes"),
    carry = carry_by_vertex, numbers = TRUE, waits = is.numeric
  ),
  spacing = rule(
    c("number", "N", "N classes lie between two edges with the same two ends"),
    check = \(x, call) check_count(x %||% 0, "spacing", call, max = class_number_limit),
    resolve = \(x, input, call) if (x > 0) x,
    words = \(x) if (x > 0) paste("a spacing of", count_of(x, "class", "classes")),
    numbers = TRUE, waits = is.numeric, where = name_edges
  ),
  available = rule(
    c("texts", "VERTEX=CLASSES", "the only classes for that vertex, as in Oslo=1-3,6-40; may be
      repeated"),
    from_words = available_from_words, check = check_available, resolve = available_lists,
    words = \(x) paste("available classes for", count_of(length(x), "vertex", "vertices")),
    carry = carry_by_vertex, numbers = TRUE, waits = is.list
  ),
  network = rule(
    c("text", "FILE", "more edges that join others under --distance 2, such as a chip's couplers"),
    from_words = read_network, check = check_network, resolve = network_pairs,
    words = \(x) paste("a network of", count_of(length(x$from), "edge")),
    # A vertex that the network once matched may now be gone, which is no sign of a wrong name.
    carry = \(x, rule, change) `[[<-`(x, "vertices", union(x$vertices, vertex_words(change$old))),
    where = network_label
  ),
  keep_empty = rule(
    c("toggle", "", "an empty class before the last takes time; the default under --rest, --spacing,
      --available and a LAG above 1"),
    check = \(x, call) if (!is.null(x)) check_flag(x, "keep_empty", call),
    resolve = \(x, input, call) if (x) TRUE,
    words = \(x) if (x) "empty classes take time" else "empty classes take no time", numbers = TRUE
  ),
  balance = rule(
    c("switch", "", "even out the classes' sizes where that costs nothing"),
    check = \(x, call) check_flag(x, "balance", call), resolve = \(x, input, call) if (x) TRUE,
    words = \(x) if (x) "balanced"
  )
))

# For each of `rules`, checked or resolved, what its function in `column` says; NULL for a NULL.
each_rule <- function(rules, column, ...) {
  ask <- function(row, value) if (!is.null(value)) row[[column]](value, ...)
  Map(ask, rule_table, unclass(rules)[names(rule_table)])
}
