# A table that is read as a matrix: which column names its rows, its cells as numbers, and its ports
# without their totals.

input_from_wide <- function(table, about) {
  request <- table$request
  # A missing cell shifts the rest of its row, so it passes for an empty one only in a triangle.
  is_triangle <- length(table$line) > 2 && all(diff(table[["fields"]]) == 1)
  width <- max(table$position, 0)
  refuse_ragged(table, which(table[["fields"]] < width & !is_triangle), width)
  side <- if (is.null(request$row_names)) label_column(table, about) else if (request$row_names) 1
  tidy <- function(names) if (request$is_file && !is.null(names)) compose_accents(names) else names
  labels <- tidy(if (!is.null(side)) cell_text(table$columns[[side]]))
  table <- keep_columns(table, demand_columns(table, about, side, labels))
  read <- wide_demands(table, labels)
  demand <- matrix(read$weight, length(table$line), length(table$columns), byrow = TRUE)
  dimnames(demand) <- list(labels, tidy(table[["header"]]))
  places <- c(row_places(table), show_column(table, seq_len(ncol(demand))))
  lines <- if (request$is_file) c(table$line, rep(table$top_line, ncol(demand)))
  # The corner may say what the cells count, as in "bytes".
  unit <- read$unit %||% Find(function(unit) !is.na(bytes_in(unit)), about$unit[side])
  input <- input_from_matrix(without_totals(demand, request, places, lines), request, unit)
  input$weights$has_own_units <- read$has_own_units
  input
}

# The column of row names, or NULL.
label_column <- function(table, about) {
  last <- length(about$kind)
  is_text <- about$kind %in% c("text", "quantity", "stamp")
  is_named <- !is.null(table$header)
  is_first <- seq_len(last) <= 1 + about$is_counter[[1]]
  leading <- which(is_text & (is_first | (is_named & about$name == "")))
  counts <- counts_up(about$cells[!is_total_label(about$cells[, 1]), 1])
  # Numbers name the rows below a corner, or if the columns have the same. "V1" is no corner.
  is_numbered <- is_named && any(
    heads_rows(about$name[[1]]), names_match_labels(about$name[-1], about$cells[, 1]),
    about$is_counter[[1]] & !"Y" %in% about$name,
    counts & last > 3 & !grepl_bytes("^(x|\\D*[01])$", about$name[[1]])
  )
  ends_in_names <- is_text[[last]] & about$topic[[last]] != "label" &
    !anyDuplicated(about$cells[, last]) & all(nzchar(about$cells[, last]))
  found <- c(leading, if (is_numbered) 1, if (ends_in_names) last)
  is_open <- all(length(found) == 0, counts, nrow(about$cells) > 2, table$request$is_file)
  cause <- "starts a matrix whose first column may number the rows."
  ask(table, cause, row_names = c(TRUE, FALSE), when = is_open)
  if (length(found) > 0) found[[1]]
}

# All but the row names, row numbers before them, and last columns of remarks.
demand_columns <- function(table, about, side, labels) {
  demands <- setdiff(seq_along(about$kind), c(side, which(about$is_counter & isTRUE(side == 2))))
  is_port <- !about$kind %in% c("text", "stamp", "quantity") | about$name %in% labels
  has_numbers <- function(column) is_port[[column]] || any(looks_numeric(table$columns[[column]]))
  last <- if (!is.null(table$header)) Find(has_numbers, demands, right = TRUE)
  note_left_out(show_column(table, demands[demands > last]), "remarks")
  refuse_table(table, "has no column of demands.", when = length(demands) == 0)
  demands[demands <= last %||% Inf]
}

# The cells' `weight`, row by row, and their `unit`.
wide_demands <- function(table, labels) {
  is_plain <- function(x) any(is.numeric(x), is.logical(x)) && !is_time_unit(unit_of(x))
  if (all(vapply(table$columns, is_plain, NA))) {
    return(list(weight = do.call(rbind, lapply(table$columns, as.double))))
  }
  by_row <- do.call(rbind, lapply(table$columns, cell_text))
  filled <- which(!data.table::`%chin%`(by_row, table$request$blank))
  if (is_one_mark(by_row[filled[1]]) && is_one_mark(by_row[filled])) {
    return(list(weight = tabulate(filled, length(by_row))))
  }
  for (part in struck_out(by_row, table$header, labels)) filled <- filled[!part[filled]]
  refuse_table(
    table, "starts a matrix with an empty row or column, which may be an idle port or a spacer.",
    "Write 0 in it, remove it, or name the rows and columns.",
    when = any(is.null(labels), is.null(table$header)) && isTRUE(table$has_gaps) && "" %in% by_row
  )
  unit <- unique(table[["units"]])
  refuse_table(table, "starts a matrix whose columns differ in unit.", when = sum(!is.na(unit)) > 1)
  blank <- function(text) deparse1(c(table$request$blank, show_text(text)))
  hint <- \(text) c("Correct it or, if it means no demand, give `blank = ", blank(text), "`.")
  locate <- function(i) rev(arrayInd(filled[[i]], dim(by_row)))
  read <- parse_cells(by_row[filled], table, locate, hint, unit = if (!anyNA(unit)) unit)
  replace(read, "weight", list(replace(numeric(length(by_row)), filled, read$weight)))
}

# Where rows and columns are the same vertices, one mark such as "x" or "NA" may fill the whole
# diagonal, or a whole triangle. These are the parts that it fills.
struck_out <- function(by_row, header, labels) {
  corner <- utils::head(by_row, c(2, 2))
  is_open <- length(labels) > 2 && identical(header, labels) && !all(looks_numeric(corner))
  is_mark <- function(part) length(unique(by_row[part])) == 1 && !grepl("[0-9]", by_row[part][[1]])
  parts <- if (is_open) list(row(by_row) == col(by_row), upper.tri(by_row), lower.tri(by_row))
  Filter(is_mark, parts)
}
