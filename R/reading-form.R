# Whether a table is an edge list or a matrix. The first sign that it shows decides, and names come
# before shape. Where a sign says "either", the user must.

table_form <- function(table, about) {
  # Columns of numbers whose names speak of a record, where a matrix would name a port.
  is_telling <- about$topic != "unknown" & about$kind %in% c(number_kinds, "stamp") &
    !about$is_counter & !(about$topic %in% c("identifier", "label") & grepl("[0-9]", about$words))
  by_names <- signs_in_names(table, about, is_telling)
  form <- first_fitting(c(by_names, signs_in_shape(table, about, is_telling), matrix = TRUE))
  ask_for_format(table, when = form == "either" && !anyNA(table$request$weight))
  is_by_shape <- form == "matrix" && !any(unlist(by_names))
  note("The table is read as a demand matrix: rows send and columns receive.", when = is_by_shape)
  if (form == "matrix") form else "edges"
}

ask_for_format <- function(table, when) {
  cause <- "may be part of an edge list or a demand matrix, whose rows send to its columns."
  ask(table, cause, format = c("edges", "matrix"), when = when)
}

signs_in_names <- function(table, about, is_telling) {
  pairs <- about$pairs
  has_labels <- about$is_name[[1]] && !anyDuplicated(about$cells[, 1]) && !is.null(table$header)
  is_usual <- pairs$claim %in% c("from", "from_id", "source", "host")
  # An edge list's further columns may be named like its vertices by chance.
  labels <- match(TRUE, about$is_name, nomatch = 1)
  rows <- cell_text(utils::head(table$columns[[labels]], 2 * length(about$name)))
  # After row names may come two ends, and "X" may be one itself.
  ends <- if (identical(about$name[1:2], c("X", "Y"))) 1:2 else 2:3
  list(
    matrix = all(about$name[pairs$to[is_usual]] %in% rows) &&
      names_match_labels(about$name[-labels], rows),
    edges = any(about$is_weight, is_usual),
    edges = nrow(pairs) > 0 && any(!has_labels, is_telling, about$is_name[pairs$to]),
    matrix = has_labels && length(about$name) > 2 && is_one_mark(about$cells[, -1]),
    matrix = has_labels && is_corner_name(about$name[[1]]) && !isTRUE(all(about$is_name[ends]))
  )
}

# Whether all the cells are empty or one mark, such as "X".
is_one_mark <- function(cells) {
  length(mark <- setdiff(cells, c("", "-"))) == 1 && cell_kinds(mark) == "text"
}

signs_in_shape <- function(table, about, is_telling) {
  cells <- about$cells[, !about$is_counter, drop = FALSE]
  kinds <- about$kind[!about$is_counter]
  is_name <- kinds %in% name_kinds
  numbers <- sum(kinds %in% number_kinds)
  is_record <- any(about$topic[is_telling] %in% c("alias", "time", "stamp"), kinds == "stamp") ||
    sum(is_telling) >= max(1, numbers / 2)
  lacks_ends <- !all(kinds[1:2] %in% c("whole", name_kinds)) || any(cells[, 1:2] %in% c("", "-"))
  # A name in both columns or a "007" is no demand, and the rows of a matrix differ in name.
  has_ends <- any(!looks_numeric(cells[, 2]) & cells[, 2] %in% cells[, 1], kinds[[2]] == "code") ||
    (any(is_name[1:2]) && anyDuplicated(cells[, is_name]) > 0)
  is_numbered <- looks_like_edges(array(read_numbers(cells), dim(cells)))
  list(
    # Two columns of labels may also stand before a matrix.
    edges = sum(is_name) >= 2 & (is_record | numbers <= if (is.null(table$header)) 3 else 1),
    edges = is_record & sum(about$end %in% 1:2) >= 2 & (!any(is_name) | length(kinds) <= 3),
    either = sum(is_name) >= 2 | (is_record & !is.null(table$header)),
    # Names beside one column of numbers are more likely an edge list that has lost an end.
    matrix = lacks_ends & sum(!is_name) > 1,
    edges = !lacks_ends & has_ends & ncol(cells) <= 3,
    # igraph and the collections of graphs write two or three numbers between spaces or tabs.
    edges = is_numbered & table$sep %in% c(" ", "\t") & ncol(cells) < min(4, nrow(cells)),
    # A tall table may be an edge list with further columns. So may a data frame of bare numbers,
    # since R has matrices for demands.
    either = lacks_ends | has_ends | ncol(cells) <= 3 | is_numbered |
      nrow(cells) > 3 * ncol(cells) | !any(table$request$is_file, is_name)
  )
}

# Whether the first two columns of numbers look like ends: whole, with vertices that turn up again,
# and with few loops. Of more than three columns, a later one must look like something else.
looks_like_edges <- function(numbers) {
  ids <- as.vector(numbers[, 1:2])
  distinct <- length(unique(ids))
  rest <- numbers[, -(1:2), drop = FALSE]
  has_other <- any(colMeans(rest > max(ids, 0) | rest != round(rest)) == 1, na.rm = TRUE)
  all(is_whole_between(ids, 0, Inf), nrow(numbers) > 2, distinct > 2) &&
    mean(numbers[, 1] == numbers[, 2]) <= 0.2 &&
    (distinct <= 0.7 * length(ids) || (distinct < length(ids) && max(ids) <= distinct)) &&
    (ncol(numbers) <= 3 || (has_other && !isTRUE(all(diag(numbers) == 0))))
}
