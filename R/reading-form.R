# Whether a table is an edge list or a matrix. Its names decide where they can. Failing that, two
# columns of names make an edge list, and one column of names beside many of numbers makes a
# matrix. Up to three columns of whole numbers can be either, and then the user must say.

guess_form <- function(table, about, pairs) {
  form <- form_by_names(table, about, pairs)
  if (!is.na(form)) {
    return(form)
  }
  form <- form_by_shape(table, about)
  settings <- lapply(c("edges", "matrix"), function(x) show_setting(table$request, format = x))
  if (is.na(form) && is_commented_graph(table, about)) {
    form <- "edges"
  } else if (is.na(form)) {
    refuse_table(
      table, "starts a table that may be an edge list or a demand matrix.",
      paste0(
        "If each row is an edge, give ", settings[[1]], ". If rows send and columns receive, give ",
        settings[[2]], "."
      )
    )
  } else if (form == "matrix") {
    note(
      "The table is read as a demand matrix: rows send and columns receive.",
      paste0("If each row is an edge, give ", settings[[1]], ".")
    )
  }
  form
}

# Columns of numbers whose names speak of a record, where a matrix would name a port.
is_telling <- function(about) {
  about$role != "unknown" & about$kind %in% c(number_kinds, "stamp") & !about$is_counter &
    !(about$role %in% c("identifier", "label") & grepl("[0-9]", about$name, useBytes = TRUE))
}

form_by_names <- function(table, about, pairs) {
  is_name <- about$kind %in% name_kinds
  labels <- match(TRUE, is_name, nomatch = 1)
  ports <- about$name[!is_name & seq_along(is_name) != labels]
  is_square <- length(ports) > 1 &&
    names_match_labels(ports, cell_text(utils::head(table$columns[[labels]], 2 * length(ports))))
  has_labels <- is_name[1] && !anyDuplicated(about$cells[, 1])
  is_paired <- nrow(pairs) > 0 &&
    (!has_labels || any(is_telling(about)) || all(is_name[c(pairs$from, pairs$to)]))
  if (is_square) {
    "matrix"
  } else if (any(pairs$rank <= 8, about$role %in% c("weight", "demand"), is_paired)) {
    "edges"
  } else if (has_labels && !is.null(table$header) && is_corner_name(about$name[[1]])) {
    if (sum(is_name[1:min(3, length(is_name))]) < 3) "matrix" else NA
  } else {
    NA
  }
}

form_by_shape <- function(table, about) {
  cells <- about$cells[, !about$is_counter, drop = FALSE]
  kinds <- about$kind[!about$is_counter]
  names <- sum(kinds %in% name_kinds)
  numbers <- sum(kinds %in% number_kinds)
  telling <- sum(is_telling(about))
  is_record <- any(about$role %in% c("alias", "time", "stamp") & is_telling(about)) ||
    telling >= max(1, numbers / 2) || "stamp" %in% kinds
  if (names >= 2) {
    # Two columns of labels may also stand before a matrix.
    if (is_record || numbers <= if (is.null(table$header)) 3 else 1) "edges" else NA
  } else if (is_record && sum(may_be_end(about)) >= 2 && (names == 0 || length(kinds) <= 3)) {
    "edges"
  } else if (is_record && !is.null(table$header)) {
    NA
  } else {
    form_by_values(cells, kinds, table$request$is_file)
  }
}

form_by_values <- function(cells, kinds, is_file) {
  is_name <- kinds %in% name_kinds
  if (!all(kinds[1:2] %in% c("whole", name_kinds)) || any(cells[, 1:2] %in% c("", "-"))) {
    # Names beside one column of numbers are more likely an edge list that has lost an end.
    return(if (sum(!is_name) > 1) "matrix" else NA)
  }
  # Most vertices may be numbered. Yet a name in both columns or a "007" is no demand, and the rows
  # of a matrix differ in name.
  second <- cells[, 2]
  has_ends <- any(
    !looks_numeric(second) & second %in% cells[, 1], kinds[[2]] == "code",
    any(is_name[1:2]) && anyDuplicated(cells[, is_name]) > 0
  )
  if (ncol(cells) <= 3) {
    return(if (has_ends) "edges" else NA)
  }
  # A tall table may be an edge list with further columns. So may a data frame of bare numbers,
  # since R has matrices for demands.
  is_tall <- nrow(cells) > 3 * ncol(cells) ||
    starts_with_ends(array(read_numbers(cells), dim(cells)))
  if (has_ends || is_tall || !(is_file || any(is_name))) NA else "matrix"
}

# Whether the first two columns look like ends, and a later one like something else.
starts_with_ends <- function(numbers) {
  rest <- numbers[, -(1:2), drop = FALSE]
  look_like_ends(numbers[, 1], numbers[, 2]) &&
    any(colMeans(rest > max(numbers[, 1:2]) | rest != round(rest)) == 1, na.rm = TRUE) &&
    !isTRUE(all(diag(numbers) == 0))
}

# Collections of graphs hand out rows of numbers below comments.
is_commented_graph <- function(table, about) {
  says <- function(words) any(grepl(words, table$comments, ignore.case = TRUE, useBytes = TRUE))
  ends <- about$cells[, seq_len(min(2, ncol(about$cells))), drop = FALSE]
  length(table$comments) > 0 && identical(about$kind[1:2], c("whole", "whole")) &&
    !says("matrix") &&
    (says("graph|edge|weighted|sym|bip|source|from") || ncol(about$cells) == 2 ||
      look_like_ends(read_numbers(ends[, 1]), read_numbers(ends[, 2])))
}
