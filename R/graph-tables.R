# From a table, in a file or in memory, to a graph in the form of `as_input_graph()`.

input_from_table <- function(table) {
  about <- describe_columns(table)
  form <- table$request$format
  if (form != "matrix" && length(c(table$ends, table$request$from, table$request$to)) == 0) {
    # A table whose cells hold whole edges gets a row for each.
    unpacked <- unpack_grid(table, about) %||%
      if (nrow(about$pairs) == 0) unpack_gates(table, about) %||% unpack_games(table, about)
    if (!is.null(unpacked)) {
      return(input_from_table(unpacked))
    }
    hint <- c("An edge list needs two columns.", if (table$request$is_file) " Check `sep`.")
    refuse_table(table, "has only one column.", hint, when = length(about$name) < 2)
  }
  if (form == "auto" && !any(about$is_extra, about$is_mark, table$ends)) {
    form <- table_form(table, about)
  }
  if (form == "matrix") {
    return(input_from_wide(table, about))
  }
  input_from_edges(table, edge_reading(table, about))
}

is_table_input <- function(x) {
  is.data.frame(x) || is_demand_matrix(x) || inherits(x, "dist")
}

check_table_input <- function(x, name, wanted, call) {
  hint <- if (rlang::is_string(x)) "To read a file, use `read_demands()`."
  if (!is_table_input(x)) abort_argument(name, wanted, x, call, hint)
}

name_of <- function(x) {
  if (is.data.frame(x)) "the data frame" else "the matrix"
}

input_from_object <- function(x, request) {
  if (inherits(x, "dist")) {
    cause <- "A dist object has no columns to choose from."
    refuse(request, cause, kind = "invalid_argument", when = request$format == "edges")
    check_size(length(x), 0, request$call)
    x <- as.matrix(x)
    request$directed <- FALSE
  }
  refuse(request, "An edge list needs two columns.", when = is.data.frame(x) && length(x) == 0)
  with_one_note(request, if (is.data.frame(x)) {
    input_from_table(frame_table(x, request))
  } else if (request$format == "edges") {
    table <- frame_table(as.data.frame(unname(unclass(as.matrix(x)))), request)
    table$header <- colnames(x)
    input_from_table(table)
  } else {
    input_from_matrix(ports_in(x, replace(request, "is_matrix", TRUE)), request)
  })
}

has_edge_names <- function(x) {
  is.matrix(x) && names_both_ends(colnames(x)) && !names_match_labels(colnames(x), rownames(x))
}

# A matrix in memory is demands. But R also holds edge lists and totals in matrices.
ports_in <- function(x, request) {
  is_numbers <- all(is.matrix(x), is.numeric(x), !inherits(x, "integer64"))
  is_bare <- all(is_numbers, !is.table(x), is.null(rownames(x)), !isFALSE(request$directed))
  is_unclear <- request$format == "auto" && (has_edge_names(x) || (is_bare && resembles_edges(x)))
  ask_for_format(list(request = request), when = is_unclear)
  if (!is_numbers || is.null(dimnames(x) %||% request$totals)) {
    return(x)
  }
  shown <- \(side, names, n) paste(side, if (is.null(names)) seq_len(n) else show_text(names, "\""))
  places <- unlist(Map(shown, c("row", "column"), dimnames(x) %||% list(NULL), dim(x)))
  kept <- ports_of(array(as.double(x), dim(x), dimnames(x)), request, places)
  if (all(unlist(kept))) x else x[kept[[1]], kept[[2]], drop = FALSE]
}

# A tall matrix of a few columns, or three rows whose first two columns could number the vertices.
resembles_edges <- function(x) {
  top <- utils::head(unclass(x), 1e5)
  ids <- top[, seq_len(min(2, ncol(x)))]
  is_tall <- nrow(x) > 20 && ncol(x) %in% 2:3 && isTRUE(all(ids >= 1 & ids == round(ids)))
  is_narrow <- ncol(x) > 1 && (nrow(x) > ncol(x) || all(dim(x) == 3, ids %in% 1:4))
  is_tall || (is_narrow && looks_like_edges(top))
}

# The graph that `as_demands()` and `read_demands()` return. igraph has no place for a unit, so it
# goes in a graph attribute, with a sum that shows whether the weights are still the same.
demands_graph <- function(input, request) {
  input <- if (request$counts) repeat_edges(input, request) else input
  weights <- if (is.null(request$rate)) input$weights else at_rate(input$weights, request)
  others <- as.list(input$edge_attributes)
  names(others) <- sub("^(weight)$", "\\1.1", names(others), ignore.case = TRUE, useBytes = TRUE)
  names(others) <- make.unique(as.character(names(others)))
  input$edge_attributes <- c(if (!is.null(weights$weight)) weights["weight"], others)
  graph <- input_as_igraph(input)
  is_plain <- is.null(weights$unit) &&
    (identical(weights$name, "weight") || length(input$edge_attributes) == 0)
  source <- list(weight_source = weights$name %||% "", weight_total = sum(weights$weight))
  has_teams <- !is.null(input$labels) && any(grepl_bytes(team_pattern, input$vertex_names))
  labels <- c(if (!is_plain) c(source, weight_unit = weights$unit), if (has_teams) input$labels)
  if (length(labels) > 0) igraph::graph_attr(graph) <- labels
  graph
}
