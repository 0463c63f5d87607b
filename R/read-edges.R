# A table with a row for each edge, as a graph.

read_edge_list <- function(sheet, reader) {
  columns <- choose_columns(sheet, reader)
  check_split_weight(sheet, columns$weight, reader)
  sheet <- drop_total_edge(sheet, columns, reader)
  ends <- sheet$cells[, c(columns$from, columns$to), drop = FALSE]
  if (!all(nzchar(ends))) {
    row <- match(TRUE, rowSums(is_filled(ends)) < 2)
    column <- if (nzchar(ends[row, 1])) columns$to else columns$from
    abort_line(
      reader, sheet$line[[row]], paste0("names no vertex in ", show_column(sheet, column), "."),
      paste0("Fill it in.", if (row > 1) paste0(" To stop above it, give `n_max = ", row - 1, "`."))
    )
  }
  weight <- if (!is.null(columns$weight)) {
    locate <- function(row) list(line = sheet$line[[row]], column = columns$weight)
    hint <- "Correct it, name another column as `weight`, or take no weights with `weight = NA`."
    parse_demands(sheet$cells[, columns$weight], locate, hint, sheet, reader)
  }
  # Each end's first mention, which is found without hashing any text.
  first <- data.table::chmatch(ends, ends)
  is_new <- first == seq_along(first)
  spellings <- ends[is_new]
  names <- compose_accents(spellings)
  if (is_schedule(sheet)) {
    names <- unescape_formulas(names)
  }
  vertices <- unique(names)
  mention_lookalikes(vertices, ends, sheet)
  id <- data.table::chmatch(names, vertices)[cumsum(is_new)[first]]
  edges <- seq_len(nrow(ends))
  input_as_igraph(list(
    from = id[edges], to = id[length(edges) + edges], vertex_count = length(vertices),
    vertex_names = vertices, directed = reader$directed,
    edge_attributes = if (!is.null(weight)) list(weight = weight)
  ))
}

# The columns `from`, `to` and `weight`: those given, then those with a usual name, then by what
# the others hold.
choose_columns <- function(sheet, reader) {
  roles <- c("from", "to", if (!identical(reader$weight, NA)) "weight")
  given <- Filter(function(role) !is.null(reader[[role]]), roles)
  columns <- lapply(rlang::set_names(given), given_column, sheet, reader)
  if (anyDuplicated(unlist(columns))) {
    abort_file(reader, "`from`, `to` and `weight` must be different columns.")
  }
  for (role in setdiff(roles, given)) {
    found <- setdiff(columns_for(role, sheet[["header"]]), unlist(columns))
    if (length(found) > 1) {
      abort_choice(sheet, role, found, reader)
    }
    columns[[role]] <- if (length(found) == 1) found
  }
  numeric <- numeric_columns(top_cells(sheet), "") & colSums(is_filled(top_cells(sheet))) > 0
  free <- setdiff(seq_along(numeric), c(unlist(columns), if (has_row_numbers(sheet)) 1))
  unknown <- setdiff(c("from", "to"), names(columns))
  columns[unknown] <- guess_ends(sheet, length(unknown), free, numeric, reader)
  free <- setdiff(free, unlist(columns))
  if ("weight" %in% setdiff(roles, names(columns))) {
    columns$weight <- guess_weight(sheet, free, numeric, reader)
  }
  mention_guesses(sheet, columns[setdiff(names(columns), given)])
  columns
}

given_column <- function(role, sheet, reader) {
  wanted <- reader[[role]]
  header <- sheet[["header"]]
  found <- if (is.numeric(wanted)) which(sheet$position == wanted) else which(header == wanted)
  if (length(found) == 0 && is.character(wanted)) {
    found <- which(tolower(header) == tolower(wanted))
  }
  if (length(found) > 1) {
    abort_choice(sheet, role, found, reader)
  }
  if (length(found) == 0) {
    abort_line(
      reader, sheet$top_line, paste0("has no column ", show_value(wanted), " for `", role, "`."),
      paste0("There are ", enumerate(show_column(sheet, seq_along(sheet$position))), ".")
    )
  }
  found
}

guess_ends <- function(sheet, needed, free, numeric, reader) {
  if (length(free) < needed) {
    abort_line(
      reader, sheet$top_line, "has too few columns for both ends of an edge.",
      "Name them as `from` and `to`. If the separator is an unusual one, give `sep`."
    )
  }
  text <- free[!numeric[free]]
  # A number may come before two columns of names. Names after two numbers are remarks.
  is_pair <- length(text) >= 2 && text[[2]] == text[[1]] + 1 && sum(free < text[[1]]) <= 1
  utils::head(if (is_pair) text else free, needed)
}

guess_weight <- function(sheet, free, numeric, reader) {
  candidates <- free[numeric[free]]
  if (length(candidates) == 0) {
    # Such as "12 ms". Reading it as weights names the fault, where ignoring it would hide it.
    pattern <- if (is.null(sheet[["header"]])) "^\\W?[0-9]" else "^\\W?[0-9][0-9.,]* ?[^-/:0-9]*$"
    is_amount <- function(column) mean(grepl(pattern, top_cells(sheet)[, column])) > 0.5
    candidates <- Filter(is_amount, free)
  }
  is_count <- length(candidates) == 1 && candidates == 1 && counts_up(top_cells(sheet)[, 1])
  if (length(candidates) > 1 || is_count) {
    abort_choice(sheet, "weight", candidates, reader)
  }
  if (length(candidates) == 1) candidates
}

abort_choice <- function(sheet, role, candidates, reader) {
  abort_line(
    reader, sheet$top_line,
    paste0(
      "does not tell whether to take ", enumerate(show_column(sheet, candidates), "or"), " as `",
      role, "`."
    ),
    paste0(
      "Choose by name or number, as in `", role, " = ", sheet$position[[candidates[[1]]]], "`",
      if (role == "weight") ", or take no weights with `weight = NA`", "."
    )
  )
}

# Says so when a column is used although its name does not call for it, or none holds weights.
mention_guesses <- function(sheet, columns) {
  header <- sheet[["header"]]
  unusual <- function(role) !columns[[role]] %in% columns_for(role, header)
  roles <- if (!is.null(header)) Filter(unusual, intersect(names(column_roles), names(columns)))
  if (length(roles) > 0) {
    uses <- paste0(show_column(sheet, unlist(columns[roles])), " as `", roles, "`")
    inform_file(
      paste0("Line ", sheet$top_line, " is read as a header, with ", enumerate(uses), "."),
      "If that is wrong, give `header`, `from`, `to` or `weight`."
    )
  }
}

# An unquoted 12,5 between commas spills into the next column, which may exist but have no name.
check_split_weight <- function(sheet, weight, reader) {
  if (!is.null(weight) && identical(sheet[["header"]][weight + 1], "")) {
    row <- match(TRUE, grepl("^[0-9][0-9.]*$", sheet$cells[, weight + 1]))
    if (!is.na(row) && sheet$sep == "," && is.null(reader$weight)) {
      abort_line(
        reader, sheet$line[[row]], "has digits after the weight, in a column with no name.",
        "Put quotes around a number that holds a comma. To ignore that column, give `weight`."
      )
    }
  }
}

# A last row such as "Total,,120" is no edge.
drop_total_edge <- function(sheet, columns, reader) {
  last <- length(sheet$line)
  ends <- sheet$cells[last, c(columns$from, columns$to)]
  is_total <- if (is.null(reader$totals)) {
    last > 1 && any(is_total_label(sheet$cells[last, ])) &&
      all(is_total_label(ends) | ends %in% c("", "-")) &&
      !any(ends[nzchar(ends)] %in% sheet$cells[-last, c(columns$from, columns$to)])
  } else {
    reader$totals %in% c("row", "both")
  }
  if (is_total && is.null(reader$totals)) {
    mention_total(paste("Line", sheet$line[[last]]))
  }
  if (is_total) keep_rows(sheet, -last) else sheet
}

# "Oslo" and "oslo.", or "2" and "2.0", stay two vertices, but more likely one of them is a slip.
mention_lookalikes <- function(vertices, ends, sheet) {
  folds <- grepl("[A-Z\\x80-\\xff]|[.]0*$", vertices, perl = TRUE, useBytes = TRUE)
  folded <- utf8::utf8_normalize(vertices[folds], map_case = TRUE, map_compat = TRUE)
  folded <- replace(vertices, folds, sub("(?<=[0-9])[.]0+$|[.]$", "", folded, perl = TRUE))
  second <- anyDuplicated(folded)
  if (second > 0) {
    pair <- vertices[c(match(folded[[second]], folded), second)]
    lines <- sheet$line[(match(pair, ends) - 1) %% nrow(ends) + 1]
    where <- ifelse(is.na(lines), "", paste0(" (line ", lines, ")"))
    inform_file(
      paste0(enumerate(paste0(show_text(pair, "\""), where)), " are read as two vertices."),
      "If they are one, spell them alike."
    )
  }
}
