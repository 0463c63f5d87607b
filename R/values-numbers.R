# Numbers as people write them. A file uses one decimal mark throughout, so a single 12,5 settles
# that 1.234 is over a thousand. Where no cell settles it, the user must.

# Thousands are set apart by a space, an apostrophe or the other mark.
fits_decimal <- function(text, decimal) {
  gap <- paste0("(?:[ '", chartr(".,", ",.", decimal), "]|\\xc2\\xa0|\\xe2\\x80[\\x89\\x99\\xaf])")
  whole <- paste0("(?:[0-9]+|[1-9][0-9]{0,2}(?:", gap, "[0-9]{3})+)")
  form <- "^[+-]?(?:%1$s(?:[%2$s][0-9]*)?|[%2$s][0-9]+)(?:[eE][+-]?[0-9]+)?$"
  grepl_bytes(sprintf(form, whole, decimal), text)
}

looks_numeric <- function(text) {
  fits_decimal(text, ".") | fits_decimal(text, ",")
}

# Typesetting puts a no-break space between a number and its unit.
plain_spaces <- function(text) {
  odd <- which(grepl_bytes("[^!-~]", text))
  spaced <- gsub_bytes("\\xc2\\xa0|\\xe2\\x80[\\x89\\xaf]", " ", text[odd])
  replace(text, odd, as_utf8(gsub_bytes("^\\s+|\\s+$", "", spaced)))
}

plain_number <- "^\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?\\s*$"

# Decimal numbers only: `as.double()` alone would also take "0x1A", "3e" and "1d2".
read_numbers <- function(text) {
  suppressWarnings(as.double(replace(text, !grepl_bytes(plain_number, text), NA)))
}

# The `weight` of each cell in `text`, and their `unit`. `locate(i)` gives the row and the column
# of `text[i]`, `name` and `unit` are the column's, and `mend(cell)` says how to correct one.
parse_cells <- function(text, table, locate, mend, name = "", unit = table[["unit"]]) {
  distinct <- index_values(text)
  request <- table$request
  fail <- function(is_bad, cause, hint = if (request$is_file) mend(text[[at]])) {
    for (at in match(utils::head(which(is_bad), 1), distinct$id)) {
      found <- if (text[[at]] %in% "") "nothing" else show_text(text[[at]], "\"")
      cause <- c("has ", found, " in ", show_column(table, locate(at)[[2]]), ", ", cause, ".")
      kind <- if (!request$is_file) "invalid_weights"
      refuse_row(table, locate(at)[[1]], cause, hint, kind, edges = if (!request$is_file) at)
    }
  }
  values <- plain_spaces(distinct$names)
  is_size <- grepl_bytes(size_pattern, values)
  fail(is_size & is.null(request$rate), "a size, and there is no `rate`", rate_hint(request))
  bytes <- bytes_in(gsub_bytes(size_pattern, "\\2", values[is_size]))
  values[is_size] <- gsub_bytes(size_pattern, "\\1", values[is_size])
  numbers <- parse_numbers(values, table, fail)
  read <- if (any(is_size)) {
    # A bare number among sizes is NA, unless it is 0 or its column names a unit.
    bytes <- replace(rep(bytes_in(unit %||% ""), length(values)), is_size, bytes)
    list(weight = ifelse(numbers == 0, 0, numbers * bytes), unit = "bytes", has_own_units = TRUE)
  } else {
    ask <- \(is_bad, cause) fail(is_bad, cause, show_choices(request, clock = c("h:mm", "m:ss")))
    with_durations(numbers, values, name, unit, request, ask)
  }
  fail(is.na(read$weight) & is.na(numbers), "where a number belongs")
  fail(is.na(read$weight), "without the unit that other cells have")
  fail(is.infinite(read$weight) | read$weight < 0, "but a weight must be finite and not negative")
  replace(read, "weight", list(read$weight[distinct$id]))
}

# Each of the `values` as a number, or NA. `fail` is that of `parse_cells()`.
parse_numbers <- function(values, table, fail) {
  point <- fits_decimal(values, ".")
  comma <- fits_decimal(values, ",")
  decimal <- table$request$decimal %||% if (sum(point) >= sum(comma)) "." else ","
  if (is.null(table$request$decimal) && identical(point, comma)) {
    marks <- Filter(function(mark) any(has_bytes(values[point], mark)), c(".", ","))
    # Whoever separates cells with commas writes decimal points. Whoever writes 1500 does not mark
    # thousands, and neither does `write_schedule()`.
    is_ungrouped <- any(is_schedule(table), grepl_bytes("^[0-9]{4,}$", values))
    open <- length(marks) > 1 || any(!is_ungrouped & (table$sep != "," | marks != "."))
    hint <- if (table$request$is_file) show_choices(table$request, decimal = c(".", ","))
    fail(open & point & grepl_bytes("[.,]", values), "which may have decimals or thousands", hint)
    decimal <- c(marks, ".")[[1]]
  }
  fits <- if (decimal == ".") point else comma
  cause <- c("but the decimal mark is taken to be \"", decimal, "\"")
  fail((point | comma) & !fits, cause, "Write all numbers alike.")
  grouped <- which(fits & grepl_bytes(paste0("[^0-9", decimal, "]"), values))
  values[grouped] <- gsub_bytes(paste0("[^0-9eE+", decimal, "-]"), "", values[grouped])
  as.double(utils::type.convert(replace(values, !fits, NA), dec = decimal, as.is = TRUE))
}
