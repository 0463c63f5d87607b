# A table with a row for each sender and a column for each receiver, as the graph that the same
# matrix gives in R.

read_matrix <- function(sheet, reader) {
  if (!reader$directed) {
    abort_file(
      reader, "It holds a matrix, whose rows send to its columns.",
      "Leave out `directed = FALSE`."
    )
  }
  check_short_rows(sheet, reader)
  label_column <- find_label_column(sheet, reader)
  labels <- if (!is.null(label_column)) compose_accents(sheet$cells[, label_column])
  sheet <- keep_columns(sheet, demand_columns(sheet, label_column, labels, reader))
  header <- if (!is.null(sheet[["header"]])) compose_accents(sheet$header)
  demand <- parse_matrix(sheet, is.null(labels) || is.null(header), reader)
  dimnames(demand) <- list(labels, header)
  demand <- drop_totals(demand, sheet, reader)
  check_port_names(demand, sheet, reader)
  input_as_igraph(input_from_matrix(demand, duplex = FALSE, reader$call))
}

# A missing cell shifts the rest of its row, so it cannot pass for an empty one.
check_short_rows <- function(sheet, reader) {
  width <- max(sheet$position)
  short <- match(TRUE, sheet$fields < width)
  if (!is.na(short)) {
    abort_ragged(sheet, short, width, reader)
  }
}

find_label_column <- function(sheet, reader) {
  if (!is.null(reader$row_names)) {
    return(if (reader$row_names) 1)
  }
  cells <- top_cells(sheet)
  header <- sheet[["header"]]
  text <- which(!numeric_columns(cells, reader$blank))
  is_numbered <- has_row_numbers(sheet)
  leading <- text[text <= 1 + is_numbered | text %in% which(header == "")]
  if (length(leading) > 0) {
    return(leading[[1]])
  }
  if (!is.null(header) && heads_labels(header, cells[, 1], is_numbered)) {
    return(1)
  }
  if (nrow(cells) > 2 && counts_up(cells[, 1])) {
    abort_line(
      reader, sheet$top_line, "starts a matrix whose first column may number the rows.",
      "Say whether it does with `row_names = TRUE` or `row_names = FALSE`."
    )
  }
  NULL
}

# Whether a first column of numbers names the rows. One called "x" may well hold demands.
heads_labels <- function(header, first, is_numbered) {
  any(
    is_corner_name(header[[1]]), names_match_labels(header[-1], first),
    is_numbered & !counts_up(header) & tolower(header[[1]]) != "x"
  )
}

# All but the labels, row numbers before them, and remarks after the last number.
demand_columns <- function(sheet, label_column, labels, reader) {
  row_numbers <- if (identical(label_column, 2L) && has_row_numbers(sheet)) 1
  columns <- setdiff(seq_along(sheet$position), c(label_column, row_numbers))
  is_remark <- function(column) {
    cells <- sheet$cells[, column]
    name <- sheet[["header"]][column]
    !is.null(name) && !name %in% labels && !any(looks_numeric(cells)) &&
      !all(cells %in% c("", reader$blank))
  }
  while (length(columns) > 1 && is_remark(last <- columns[[length(columns)]])) {
    inform_file(paste0("There is no number in ", show_column(sheet, last), ", so it is left out."))
    columns <- setdiff(columns, last)
  }
  if (length(columns) == 0) {
    abort_line(reader, sheet$top_line, "has no column of demands.", "Check `sep` and `row_names`.")
  }
  columns
}

parse_matrix <- function(sheet, is_numbered, reader) {
  by_row <- t(sheet$cells)
  filled <- which(!by_row %in% reader$blank)
  if (is_numbered && sheet$has_gaps && !all(nzchar(by_row))) {
    abort_line(
      reader, sheet$top_line,
      "starts a matrix with an empty row or column, which may be an idle port or a spacer.",
      "Write 0 in it, remove it, or name the rows and columns."
    )
  }
  locate <- function(i) {
    cell <- arrayInd(filled[[i]], dim(by_row))
    list(line = sheet$line[[cell[[2]]]], column = cell[[1]])
  }
  hint <- paste(
    "Correct it or, if it means no demand, list it in `blank`.",
    "If the table is laid out otherwise, give `format`, `header`, `row_names` or `skip`."
  )
  demand <- array(0, dim(by_row))
  demand[filled] <- parse_demands(by_row[filled], locate, hint, sheet, reader)
  t(demand)
}

drop_totals <- function(demand, sheet, reader) {
  if (is.null(reader$totals)) {
    line <- sheet$line[[nrow(demand)]]
    column <- show_column(sheet, ncol(demand))
    row <- ends_in_totals(demand, "row", line, "the last row", reader)
    column <- ends_in_totals(t(demand), "column", sheet$top_line, column, reader)
  } else {
    row <- reader$totals %in% c("row", "both")
    column <- reader$totals %in% c("column", "both")
  }
  demand[seq_len(nrow(demand) - row), seq_len(ncol(demand) - column), drop = FALSE]
}

# The last row holds totals if its name and its numbers both say so. If only one does, ask.
ends_in_totals <- function(demand, side, line, what, reader) {
  name <- rownames(demand)[nrow(demand)]
  by_name <- nrow(demand) > 1 && isTRUE(is_total_label(name))
  by_sum <- last_row_is_sum(demand, tolerance = if (by_name) 0.01 else 1e-9)
  if (by_sum && (by_name || identical(name, ""))) {
    mention_total(paste0("The last ", side, " (line ", line, ")"))
    return(TRUE)
  }
  # Small numbers add up by chance, but hardly in several columns with several terms each.
  by_sum <- by_sum && sum(colSums(demand > 0) > 2) >= 2
  if (by_name || by_sum) {
    cause <- if (by_name) "is named like a total but is not" else "is not named like a total but is"
    abort_line(
      reader, line, paste0("is unclear: ", what, " ", cause, " the sum of the others."),
      paste0(
        "Leave it out with `totals = \"", side, "\"` or `totals = \"both\"`, or keep it with ",
        "`totals = \"none\"`."
      )
    )
  }
  FALSE
}

mention_total <- function(what) {
  inform_file(
    paste(what, "holds totals, so it is left out."), "To keep it, give `totals = \"none\"`."
  )
}

check_port_names <- function(demand, sheet, reader) {
  for (side in 1:2) {
    names <- dimnames(demand)[[side]]
    bad <- match(TRUE, !nzchar(names) | duplicated(names))
    if (!is.na(bad)) {
      what <- if (side == 1) "its row" else paste("column", sheet$position[[bad]])
      fault <- if (nzchar(names[[bad]])) {
        paste0("gives ", what, " the name ", show_text(names[[bad]], "\""), ", which is taken.")
      } else {
        paste0("gives ", what, " no name.")
      }
      abort_line(
        reader, if (side == 1) sheet$line[[bad]] else sheet$top_line, fault,
        "Give each port its own name. If this is an edge list, give `format = \"edges\"`."
      )
    }
  }
}
