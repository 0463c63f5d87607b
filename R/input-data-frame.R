# A data frame is an edge list, or a demand matrix laid out wide. Its column names decide where
# they can, then the types of its columns. What could be either is refused.

input_from_data_frame <- function(table, duplex, call) {
  columns <- as.list(table)
  header <- rlang::names2(columns)
  names(columns) <- header
  if (sum(vapply(columns, is_plain_column, logical(1))) < 2) {
    abort_mec("invalid_graph", "A data frame of edges needs two columns for their ends.", call)
  }
  labels <- wide_labels(table, columns)
  if (!is.null(labels)) {
    demand <- do.call(cbind, lapply(columns[vapply(columns, is_amounts, logical(1))], as.double))
    rownames(demand) <- labels
    check_is_demands(demand, call)
    return(input_from_matrix(demand, duplex, call))
  }
  ends <- end_columns(columns, header, call)
  if (!all(vapply(columns[ends], is_plain_column, logical(1)))) {
    abort_mec("invalid_graph", "The columns of the edges' ends must be plain vectors.", call)
  }
  input_from_edges(columns, ends, duplex, call)
}

is_plain_column <- function(x) {
  is.atomic(x) && is.null(dim(x))
}

is_amounts <- function(x) {
  is_plain_column(x) && (is.numeric(x) || is.logical(x))
}

# The row names of a table whose columns are named like its rows, and otherwise NULL.
wide_labels <- function(table, columns) {
  amounts <- vapply(columns, is_amounts, logical(1))
  if (!all(amounts[-1])) {
    return(NULL)
  }
  header <- names(columns)
  if (!amounts[[1]]) {
    labels <- as.character(columns[[1]])
    is_wide <- !anyDuplicated(labels) && !anyNA(labels) && names_match_labels(header[-1], labels)
  } else {
    labels <- if (is.character(attr(table, "row.names"))) row.names(table)
    is_wide <- names_match_labels(header, labels) && !all(looks_numeric(labels))
  }
  if (is_wide) labels
}

end_columns <- function(columns, header, call) {
  if (names_both_ends(header)) {
    return(vapply(c("from", "to"), only_column, integer(1), header, call))
  }
  weight <- columns_for("weight", header)
  others <- setdiff(seq_along(columns), weight)
  is_name <- vapply(columns[others], holds_names, logical(1))
  is_edges <- if (length(weight) > 0) {
    length(others) == 2 || (length(others) > 2 && all(is_name[1:2]))
  } else {
    all(is_name[1:2]) && sum(vapply(columns, is_amounts, logical(1))) <= 1
  }
  if (!is_edges) {
    abort_mec("invalid_graph", c(
      "It is not clear whether this data frame is an edge list or a demand matrix.",
      x = paste0("Its columns are ", enumerate(show_text(header, "`")), "."),
      i = "If each row is an edge, name its ends `from` and `to`.",
      i = "If rows send and columns receive, pass `as.matrix()` of the numeric columns."
    ), call)
  }
  # One end may have its usual name, in either place.
  ends <- others[1:2]
  is_reversed <- ends[[1]] %in% columns_for("to", header) ||
    ends[[2]] %in% columns_for("from", header)
  if (is_reversed) rev(ends) else ends
}

# Text that is all numbers may be a matrix that was read as text.
holds_names <- function(x) {
  if (is.character(x)) {
    top <- utils::head(x, rows_sampled)
    length(x) == 0 || !all(looks_numeric(top) & !grepl("^0[0-9]", top, useBytes = TRUE))
  } else {
    is.factor(x)
  }
}

only_column <- function(role, header, call) {
  found <- columns_for(role, header)
  if (length(found) > 1) {
    abort_mec("invalid_graph", c(
      paste0("It is not clear which column is `", role, "`."),
      x = paste0("It could be ", enumerate(show_text(header[found], "`"), "or"), "."),
      i = paste0("Give exactly one column the name `", role, "`.")
    ), call)
  }
  found
}

input_from_edges <- function(columns, ends, duplex, call) {
  edge_count <- length(columns[[ends[[1]]]])
  check_size(edge_count, 0, call)
  labels <- vertex_values(columns[[ends[[1]]]], columns[[ends[[2]]]])
  missing <- match(TRUE, is.na(labels) | if (is.character(labels)) !nzchar(labels) else FALSE)
  if (!is.na(missing)) {
    column <- names(columns)[[ends[[1 + (missing > edge_count)]]]]
    row <- (missing - 1L) %% edge_count + 1L
    abort_mec("invalid_graph", c(
      "Every edge needs two ends.",
      x = paste0("Row ", row, " has no ", show_text(column, "`"), "."),
      i = "If a vertex is named \"NA\", read its file with `read_demands()`."
    ), call)
  }
  vertices <- unique(labels)
  id <- match(labels, vertices)
  list(
    from = id[seq_len(edge_count)],
    to = id[edge_count + seq_len(edge_count)],
    vertex_count = length(vertices),
    vertex_names = vertices,
    directed = TRUE,
    duplex = duplex,
    edge_attributes = with_weight_column(columns[-ends])
  )
}

# A column such as `duration` serves as `weight`, and keeps its own name too.
with_weight_column <- function(columns) {
  found <- columns_for("weight", names(columns))
  if (length(found) == 1 && tolower(names(columns)[[found]]) != "weight") {
    columns[["weight"]] <- columns[[found]]
  }
  columns
}

# Numbers stay numbers, unless the other end is text. Then 100000 must not become "1e+05".
vertex_values <- function(from, to) {
  is_plain_number <- function(x) is.numeric(x) && !is.object(x)
  if (is_plain_number(from) && is_plain_number(to)) {
    return(c(from, to, use.names = FALSE))
  }
  c(as_names(from), as_names(to))
}

as_names <- function(x) {
  text <- as.character(x)
  if (is.double(x) && !is.object(x)) {
    whole <- which(x == round(x))
    text[whole] <- sprintf("%.0f", x[whole])
    text[is.na(x)] <- NA
  }
  text
}
