# The cells of one sheet of a workbook, as the text that a CSV file would hold. readxl gives their
# values, and the sheet's `xml` what readxl does not tell: errors, and the `elapsed` styles.

sheet_cells <- function(sheet, sheets, path, request) {
  request$name <- paste("sheet", show_text(sheets$name[[sheet]], "\""), "of", request$name)
  xml <- sheets$xml(sheet)
  # readxl makes room for every cell up to the last.
  last <- cell_places(xml, "//{row}/{c}[*][last()]")
  size <- c(max(last[, 1], 1), max(last[, 2], 1))
  check_cell_count(size[[1]], size[[2]], last[which.max(last[, 2]), 1], request)
  read <- function(type) {
    readxl::read_xlsx(
      path, sheet, readxl::cell_limits(c(1, 1), size),
      col_names = FALSE, col_types = type, trim_ws = FALSE, progress = FALSE,
      .name_repair = "minimal"
    )
  }
  values <- unlist(read("list"), recursive = FALSE, use.names = FALSE)
  text <- array(c(unlist(read("text"), use.names = FALSE), ""), size)
  text[is.na(text)] <- ""
  # Excel holds a time as a number of days. One below a year is a duration.
  is_time <- vapply(values, is.object, NA)
  days <- as.double(text[is_time])
  stamp <- format(.POSIXct(round(as.double(unlist(values[is_time]))), "UTC"), "%Y-%m-%d %H:%M:%S")
  text[is_time] <- ifelse(days >= 0 & days < 366, elapsed_text(days), sub(" 00:00:00$", "", stamp))
  is_number <- array(c(vapply(values, is.numeric, NA), FALSE), size)
  text[is_number] <- number_text(text[is_number], any(grepl_bytes("^[0-9. ]+,[0-9]+$", text)))
  styles <- paste("@s =", c(-1, sheets$elapsed), collapse = " or ")
  spans <- cell_places(xml, sprintf("//{c}[*][%s]", styles))
  spans <- spans[is_number[spans], , drop = FALSE]
  text[spans] <- elapsed_text(as.double(text[spans]))
  # readxl gives these as empty cells, which in a matrix would be no demand.
  text[cell_places(xml, "//{c}[*][@t = 'e' or {f} and not(@t = 'str' or {v}/text())]")] <- "#ERROR!"
  columns <- trim_columns(lapply(asplit(text, 2), as.character), request)
  table <- frame_table(list2DF(columns), request)
  keep_rows(c(table, list(fields = rep(size[[2]], size[[1]]))), table$line > request$skip %||% 0)
}

# The row and the column of each cell on an XPath. One that does not give its place is counted.
cell_places <- function(xml, path) {
  cells <- xml_all(xml, path)
  places <- xml2::xml_attr(cells, "r")
  count <- function(at, step) {
    1 + vapply(cells[at], xml2::xml_find_num, 1, paste0("count(", step, "preceding-sibling::*)"))
  }
  column_number <- function(letters) Reduce(\(n, digit) 26 * n + digit, utf8ToInt(letters) - 64)
  found <- array(read_numbers(gsub("[A-Z]", "", places)), c(length(cells), 2))
  at <- is.na(places)
  found[!at, 2] <- vapply(gsub("[0-9]", "", places[!at]), column_number, 1)
  found[at, ] <- c(count(at, "../"), count(at, ""))
  found
}

# Excel stores 1.1 as 1.1000000000000001. Beside text such as "2,5", a number's 1.234 must not pass
# for a thousand.
number_text <- function(text, has_decimal_commas) {
  long <- which(nchar(text) > 16)
  short <- sprintf("%.15g", as.double(text[long]))
  text[long] <- ifelse(as.double(short) == as.double(text[long]), short, text[long])
  if (has_decimal_commas) sub("([.][0-9]{3})$", "\\10", text) else text
}

# Twelve digits keep any fraction of a second, but not the error of rounding it to days.
elapsed_text <- function(days) {
  seconds <- signif(days * 86400, 12)
  clock <- sprintf("%.0f:%02.0f:%02.0f", seconds %/% 3600, seconds %/% 60 %% 60, seconds %% 60)
  ifelse(seconds >= 0 & seconds %% 1 == 0, clock, sprintf("%.12g s", seconds))
}

# The numbers of the styles that show elapsed time, such as "[h]" or "[mm]".
elapsed_styles <- function(styles) {
  formats <- xml_all(styles, "//{numFmts}/*")
  is_elapsed <- grepl_bytes("(?i)\\[(h+|m+|s+)\\]", xml2::xml_attr(formats, "formatCode"))
  used <- xml2::xml_attr(xml_all(styles, "//{cellXfs}/*"), "numFmtId")
  which(used %in% xml2::xml_attr(formats, "numFmtId")[is_elapsed]) - 1
}
