# A problem is a graph with its weights and rules, as plain vectors. The bindings take it, and a
# result keeps it, so that a result needs nothing else.

# The fields of `as_input_graph()` up to `duplex`, those of `edge_weights()`, and `setup`. The core
# checks the weights' values. `rules` come from `check_rules()`, and add those of `resolve_rules()`
# as `rules`, and the attributes that they name as `rule_attributes`.
as_problem <- function(graph, weights, duplex, setup, call, rules = NULL) {
  check_given(missing(graph), "graph", call)
  duplex <- check_flag(duplex, "duplex", call)
  attributes <- rule_attributes(rules)
  problem <- as_input_graph(graph, duplex, call, weights, extra = attributes)
  problem$rule_attributes <- attributes
  weighted <- edge_weights(problem, weights, call)
  problem$rules <- if (!is.null(rules)) resolve_rules(rules, graph, problem, call)
  problem[c("edge_attributes", "weights", "labels")] <- NULL
  c(problem, weighted, list(setup = check_setup(setup, weighted$unit, call)))
}

# The same as `mec::size_limit`. Checked here too, before the edges are copied.
size_limit <- 2e8

check_size <- function(edge_count, vertex_count, call) {
  excess <- c(
    if (edge_count > size_limit) count_of(edge_count, "edge"),
    if (vertex_count > size_limit) count_of(vertex_count, "vertex", "vertices")
  )
  if (length(excess) > 0) {
    abort_mec("too_large", c(
      paste0("A graph may have at most ", show_count(size_limit), " edges, and as many vertices."),
      x = paste0("This one has ", enumerate(excess), ".")
    ), call)
  }
}
