# Whether a table's first row holds names or data. The first sign that it shows decides. A mistake
# would lose an edge or invent one, so where a sign says "either", the user must.

has_header <- function(table) {
  cells <- top_cells(table)
  top <- cells[1, ]
  is_asked <- any(vapply(table$request[c("from", "to")], is.character, NA))
  if (is_asked || is_edge_header(top, table$request)) {
    return(TRUE)
  }
  has_games <- length(top) <= 100 && any(apply(cells, 2, holds_pairs))
  if (has_games || (length(top) == 1 && table$request$format != "matrix")) {
    return(nrow(cells) > 1 && !any(has_mark(top, "word"), is_heading(top) & length(top) == 1))
  }
  verdict <- first_fitting(signs_of_header(top, cells[-1, , drop = FALSE], table$request))
  ask(table, "may be a header or data.", header = c(TRUE, FALSE), when = verdict == "either")
  verdict == "names"
}

signs_of_header <- function(top, body, request) {
  kinds <- column_kinds(body, request$blank)
  numeric <- !kinds %in% c("text", "quantity") & nrow(body) > 0
  is_value <- looks_numeric(top) | (numeric & kinds != "empty" & cell_kinds(top) == kinds)
  is_word <- !is_value & !top %in% c("", request$blank)
  recurs <- is_word & top %in% body & (top == "v" | !grepl_bytes(lone_mark, top))
  is_named <- is_known_name(top)
  # "Team 1,Team 2" names both ends, unless the teams below are called so too.
  ends <- unlist(named_pairs(top)[1:2])
  is_known <- any(all(is_named), sum(is_named) > 2, is_named[ends])
  is_alike <- any(is_known_name(unique(body[, utils::head(c(ends, which(is_named)), 2)])))
  is_numbered <- any(numeric) & any(is_value, !any(is_word & numeric))
  c(
    names = is_corner_name(top[[1]]) && !any(is_value) && names_match_labels(top, body[, 1]),
    names = length(top) > 2 && all(is_one_mark(body[, -1]), is_word[-1], !recurs),
    if (is_numbered) signs_in_numbers(top, body, numeric, request),
    data = any(is_value), names = !any(numeric) && ((is_known && !is_alike) || holds_gates(body)),
    # An edge whose weight is "n/a" is no header, and its ends are likely to turn up again.
    data = all(sum(!numeric) >= 2, any(recurs[!numeric]), !is_known),
    either = !any(numeric) || (sum(!numeric) < 2 && all(recurs[which.min(numeric)], is_word)),
    names = TRUE
  )
}

# Ports may be numbered, so a row such as "1,2,3,4" or "port,1,2,3" may be a matrix's header. An
# empty first cell is a corner, or the start of an empty diagonal.
signs_in_numbers <- function(top, body, numeric, request) {
  # After numbered ports, any word may name their margin.
  ports <- \(x) if (length(x) > 3 && counts_up(x[-length(x)])) x[looks_numeric(x)] else x
  names <- ports(top[-1][!is_total_label(top[-1])])
  labels <- ports(body[!is_total_label(body[, 1]), 1])
  is_open <- top[[1]] %in% c("", request$blank)
  is_number <- looks_numeric(top[[1]])
  corner_signs <- c(length(top) > 2 && counts_up(names), heads_rows(top[[1]]))
  list(
    names = all(!is_number, length(names) > 1, !anyDuplicated(names), setequal(names, labels)),
    names = is_open && (!numeric[[1]] || all(counts_up(names), counts_up(labels))),
    data = is_open && all(diag(body[, -1, drop = FALSE]) %in% c("", request$blank)),
    either = is_open,
    data = sum(!numeric) >= 2 || request$format == "edges",
    either = is_number && counts_up(top) && length(top) > if (request$format == "matrix") 2 else 3,
    data = is_number,
    names = all(corner_signs), either = any(corner_signs, numeric[[1]]), data = TRUE
  )
}

# Takes out the header, its repeats in joined files, and its second row if it has one.
take_header <- function(table) {
  cells <- top_cells(table)
  header <- cells[1, ]
  repeats <- which(table$columns[[1]] == header[[1]])
  for (column in seq_along(header)) {
    repeats <- repeats[table$columns[[column]][repeats] == header[[column]]]
  }
  # Where the names are numbers, a row that equals them is data.
  dropped <- if (any(looks_numeric(header))) 1 else repeats
  # A name that is missing, repeated or only a unit is completed from the row above.
  groups <- (table[["groups"]] %||% "")[table$position]
  is_partial <- seq_along(header) > 1 & grepl("^([([].*)?$", header) & !groups %in% c(NA, "")
  is_repeated <- nzchar(header) & header %in% header[duplicated(header)] & !is.na(groups)
  header <- under_groups(header, groups, is_partial | is_repeated)
  if (nrow(cells) > 2 && is_second_header(cells[2, ], cells[-(1:2), , drop = FALSE])) {
    table$units <- unit_named(gsub("[][()]|^\\W?in ", "", cells[2, ]))
    is_name <- is.na(table$units) & is_known_name(cells[2, ]) & nzchar(header[[1]])
    header <- ifelse(is_name, under_groups(cells[2, ], header, is_name), header)
    dropped <- c(dropped, 2)
  }
  table$header <- header
  # A matrix may have one word, such as "From", beside all its row names.
  first <- if (header[[1]] == "") table$columns[[1]][-dropped]
  is_caption <- length(header) > 2 && length(first) > 1 && sum(nzchar(first)) == 1 &&
    is_known_name(first[nzchar(first)])
  keep_columns(keep_rows(table, -dropped), if (is_caption) -1 else TRUE)
}

# A merged cell is saved as its text and then empty cells.
under_groups <- function(names, groups, at) {
  spread <- c("", groups[nzchar(groups)])[cumsum(nzchar(groups)) + 1]
  replace(names, at, trimws(paste(spread, names))[at])
}

# Whether a row holds units or names above the numbers, and words such as "host" above the vertices.
is_second_header <- function(row, body) {
  is_unit <- grepl("^([-%]|[([].*[])])?$", row) | !is.na(unit_named(row))
  has_names <- column_kinds(body, "-") == "text" | seq_along(row) == 1
  is_caption <- !nzchar(row) | (is_known_name(row) & !row %in% body)
  all(is_caption | (is_unit & !has_names)) && any(nzchar(row) & !has_names)
}
