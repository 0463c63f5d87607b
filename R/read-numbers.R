# Numbers as people write them. A file uses one decimal mark throughout, so a single 12,5 settles
# that 1.234 is over a thousand. Where no cell settles it, the user must.

# Thousands are set apart by a space, an apostrophe or the other mark. The pattern is for bytes.
number_pattern <- function(decimal) {
  other <- if (decimal == ".") "," else "."
  gap <- paste0("(?:[ '", other, "]|\\xc2\\xa0|\\xe2\\x80[\\x89\\x99\\xaf])")
  whole <- paste0("(?:[0-9]+|[1-9][0-9]{0,2}(?:", gap, "[0-9]{3})+)")
  sprintf("^[+-]?(?:%1$s(?:[%2$s][0-9]*)?|[%2$s][0-9]+)(?:[eE][+-]?[0-9]+)?$", whole, decimal)
}

fits_decimal <- function(text, decimal) {
  grepl(number_pattern(decimal), text, perl = TRUE, useBytes = TRUE)
}

looks_numeric <- function(text) {
  structure(fits_decimal(text, ".") | fits_decimal(text, ","), dim = dim(text))
}

# `locate(i)` gives the line and the column of `text[i]`, and `hint` says what to do about a cell
# that holds no number.
parse_demands <- function(text, locate, hint, sheet, reader) {
  values <- unique(text)
  refuse <- function(value, cause, hint) {
    cell <- locate(match(value, text))
    found <- if (nzchar(value)) show_text(value, "\"") else "nothing"
    where <- paste0("has ", found, " in ", show_column(sheet, cell$column))
    abort_line(reader, cell$line, paste0(where, cause), hint)
  }
  decimal <- reader$decimal %||% guess_decimal(values, sheet, refuse)
  bad <- values[!fits_decimal(values, decimal)]
  if (length(bad) > 0 && looks_numeric(bad[[1]])) {
    refuse(
      bad[[1]], paste0(", but the file's decimal mark is taken to be \"", decimal, "\"."),
      "Write all numbers alike, or give `decimal`."
    )
  } else if (length(bad) > 0) {
    refuse(bad[[1]], ", where a number belongs.", hint)
  }
  plain <- gsub_bytes(paste0("[^0-9eE+", decimal, "-]"), "", values)
  numbers <- as.double(if (decimal == ",") chartr(",", ".", plain) else plain)
  bad <- values[numbers < 0 | !is.finite(numbers)]
  if (length(bad) > 0) {
    refuse(bad[[1]], ", but a weight must be finite and not negative.", hint)
  }
  numbers[data.table::chmatch(text, values)]
}

guess_decimal <- function(values, sheet, refuse) {
  marked <- values[grepl("[.,]", values, perl = TRUE, useBytes = TRUE)]
  point <- fits_decimal(marked, ".")
  comma <- fits_decimal(marked, ",")
  if (any(point != comma)) {
    return(if (sum(point) >= sum(comma)) "." else ",")
  }
  open <- marked[point]
  marks <- c(".", ",")[c(any(has_bytes(open, ".")), any(has_bytes(open, ",")))]
  # Whoever separates cells with commas writes decimal points.
  if (length(open) == 0 || all(sheet$sep == ",", marks == ".")) {
    return(".")
  }
  # Whoever writes 1500 does not mark thousands, and neither does `write_schedule()`.
  is_ungrouped <- any(is_schedule(sheet), grepl("^[0-9]{4,}$", values, useBytes = TRUE))
  if (length(marks) == 1 && is_ungrouped) {
    return(marks)
  }
  refuse(
    open[[1]], ", which may have decimals or thousands, and no other number tells which.",
    "Give the decimal mark: `decimal = \".\"` or `decimal = \",\"`."
  )
}
