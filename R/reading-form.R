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
  if (is.na(form) && is_bare_graph(table, about)) {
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
  has_labels <- is_name[1] && !anyDuplicated(about$cells[, 1])
  is_paired <- nrow(pairs) > 0 &&
    any(!has_labels, is_telling(about), all(is_name[c(pairs$from, pairs$to)]))
  if (is_square_matrix(table, about, pairs)) {
    "matrix"
  } else if (any(pairs$rank <= 8, about$role %in% c("weight", "demand"), is_paired)) {
    "edges"
  } else if (has_labels && !is.null(table$header) && is_corner_name(about$name[[1]])) {
    # After row names may come two ends, and "X" may be one itself.
    ends <- if (identical(about$name[1:2], c("X", "Y"))) 1:2 else 2:3
    if (isTRUE(all(is_name[ends]))) NA else "matrix"
  } else {
    NA
  }
}

# Whether the columns are named like the rows. An edge list's further columns may be so by chance.
is_square_matrix <- function(table, about, pairs) {
  is_name <- about$kind %in% name_kinds
  labels <- match(TRUE, is_name, nomatch = 1)
  rows <- cell_text(utils::head(table$columns[[labels]], 2 * length(is_name)))
  # A column of a triangle may hold marks and no number.
  is_marks <- colSums(about$cells == "NA" | about$cells == "x") > 1
  ports <- about$name[(!is_name | is_marks) & seq_along(is_name) != labels]
  receivers <- about$name[pairs$to[pairs$is_sure]]
  all(receivers %in% rows) && names_match_labels(ports, rows)
}

form_by_shape <- function(table, about) {
  cells <- about$cells[, !about$is_counter, drop = FALSE]
  kinds <- about$kind[!about$is_counter]
  names <- sum(kinds %in% name_kinds)
  numbers <- sum(kinds %in% number_kinds)
  telling <- sum(is_telling(about))
  is_record <- any(
    about$role %in% c("alias", "time", "stamp") & is_telling(about),
    telling >= max(1, numbers / 2), kinds == "stamp"
  )
  if (names >= 2) {
    # Two columns of labels may also stand before a matrix.
    if (is_record || numbers <= if (is.null(table$header)) 3 else 1) "edges" else NA
  } else if (all(is_record, sum(may_be_end(about)) >= 2, names == 0 | length(kinds) <= 3)) {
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
  if (any(has_ends, is_tall, !any(is_file, is_name))) NA else "matrix"
}

# Whether the first two columns look like ends, and a later one like something else.
starts_with_ends <- function(numbers) {
  rest <- numbers[, -(1:2), drop = FALSE]
  look_like_ends(numbers[, 1], numbers[, 2]) &&
    any(colMeans(rest > max(numbers[, 1:2]) | rest != round(rest)) == 1, na.rm = TRUE) &&
    !isTRUE(all(diag(numbers) == 0))
}

# igraph and collections of graphs write rows of numbers, between spaces or below comments.
is_bare_graph <- function(table, about) {
  if (!identical(about$kind[1:2], c("whole", "whole"))) {
    return(FALSE)
  }
  says <- function(words) any(grepl_bytes(paste0("(?i)", words), table$comments))
  size <- dim(about$cells)
  is_narrow <- size[[2]] <= 3 && size[[1]] != size[[2]]
  has_ends <- look_like_ends(read_numbers(about$cells[, 1]), read_numbers(about$cells[, 2]))
  if (length(table$comments) == 0) {
    table$sep == " " && is_narrow && has_ends
  } else {
    !says("matrix") &&
      any(says("graph|edge|weighted|sym|bip|source|from"), size[[2]] == 2, is_narrow, has_ends)
  }
}
