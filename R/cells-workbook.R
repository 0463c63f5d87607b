# From an Excel workbook to the cells of one sheet, as the text that a CSV file would hold.

workbook_cells <- function(path, request) {
  as_workbook <- function(code) {
    withCallingHandlers(suppressWarnings(code), error = function(error) {
      if (!inherits(error, "maxedgecolor_error")) {
        cause <- "It is a zip archive, but no whole .xlsx workbook."
        refuse(request, cause, "Unpack it, or save it as .xlsx.")
      }
    })
  }
  parts <- as_workbook(utils::unzip(path, list = TRUE))
  check_file_size(sum(parts$Length), request)
  check_suggested("readxl", "Reading a workbook", request$call)
  names <- as_workbook(readxl::excel_sheets(path))
  read <- function(sheet) {
    request$name <- paste("sheet", show_text(names[[sheet]], "\""), "of", request$name)
    as_workbook(sheet_cells(path, sheet, request))
  }
  if (!is.null(request$sheet)) {
    sheet <- match(request$sheet, if (is.character(request$sheet)) names else seq_along(names))
    if (is.na(sheet)) {
      cause <- paste0("It has no sheet ", show_value(request$sheet), ".")
      refuse(request, cause, paste0("Its sheets are ", enumerate(show_text(names, "\"")), "."))
    }
    return(read(sheet))
  }
  cells <- NULL
  sheet <- Position(function(sheet) holds_table(cells <<- read(sheet)), seq_along(names))
  if (length(names) > 1) {
    shown <- show_text(names, "\"")
    note(
      paste0("The sheet ", shown[[max(1, sheet, na.rm = TRUE)]], " is read."),
      paste0("To read another of ", enumerate(shown), ", give `sheet`.")
    )
  }
  if (is.na(sheet)) read(1) else cells
}

# A sheet of notes has neither a usual header nor rows of amounts.
holds_table <- function(cells) {
  top <- top_cells(cells, 50)
  has_amounts <- rowSums(looks_numeric(top) | cell_kinds(top) == "duration") > 0
  any(apply(top, 1, names_both_ends)) || (sum(has_amounts) > 1 && sum(colSums(top != "") > 0) > 2)
}

sheet_cells <- function(path, sheet, request) {
  xml <- sheet_xml(path, sheet, request)
  # readxl makes room for every cell up to the last.
  extent <- cell_places(matches_of("<(?:\\w+:)?c [^>]*(?<!/)>", xml))
  widest <- extent$row[which.max(extent$column)]
  check_cell_count(max(extent$row, 0), max(extent$column, 0), widest, request)
  read <- function(type) {
    readxl::read_xlsx(
      path, sheet, readxl::cell_limits(c(1, 1), c(NA, NA)),
      col_names = FALSE, col_types = type, progress = FALSE, .name_repair = "minimal"
    )
  }
  text <- unname(as.matrix(read("text")))
  values <- unlist(read("list"), recursive = FALSE, use.names = FALSE)
  is_time <- vapply(values, is.object, NA)
  text[is_time] <- time_text(as.double(text[is_time]), unlist(values[is_time]))
  # Beside text such as "2,5", a number's 1.234 must not pass for a thousand.
  if (any(grepl("^[0-9. ]+,[0-9]+$", text, useBytes = TRUE))) {
    is_number <- vapply(values, is.numeric, NA)
    text[is_number] <- sub("([.][0-9]{3})$", "\\10", text[is_number])
  }
  text <- with_failed_cells(replace(text, is.na(text), ""), xml)
  list(
    columns = lapply(asplit(text, 2), function(column) trim_cells(as.character(column))),
    position = seq_len(ncol(text)), line = seq_len(nrow(text)),
    fields = rep(ncol(text), nrow(text)), sep = ",", request = request
  )
}

# Excel holds a time as a number of days. One below a year is a duration.
time_text <- function(days, seconds_since_1970) {
  seconds <- round(days * 86400, 3)
  clock <- sprintf("%.0f:%02.0f:%06.3f", seconds %/% 3600, seconds %/% 60 %% 60, seconds %% 60)
  stamp <- format(.POSIXct(round(as.double(seconds_since_1970)), "UTC"))
  ifelse(days >= 0 & days < 366, sub("[.]000$", "", clock), stamp)
}

# readxl gives an error such as #DIV/0!, or a formula without a value, as an empty cell. In a
# matrix that would be no demand.
with_failed_cells <- function(text, xml) {
  tag <- "<(?:\\w+:)?"
  failed <- cell_places(matches_of(paste0(
    tag, "c [^>]*t=\"e\"[^>]*>|", tag, "c (?![^>]*t=\"str\")[^>]*>", tag,
    "f[^>]*(?:/>|>[^<]*</[\\w:]+>)(?:<[\\w:]+ ?/>|<[\\w:]+></[\\w:]+>)?</(?:\\w+:)?c>"
  ), xml))
  whole <- array("", pmax(dim(text), c(max(failed$row, 1), max(failed$column, 1))))
  whole[seq_len(nrow(text)), seq_len(ncol(text))] <- text
  replace(whole, cbind(failed$row, failed$column), "#ERROR!")
}

sheet_xml <- function(path, sheet, request) {
  part <- function(name) rawToChar(drain(unz(path, name), request))
  value <- function(name, tags) gsub_bytes(paste0("(?s).*\\b", name, "=\"([^\"]*).*"), "\\1", tags)
  sheets <- matches_of("<(?:\\w+:)?sheet [^>]*>", part("xl/workbook.xml"))
  links <- matches_of("<(?:\\w+:)?Relationship [^>]*>", part("xl/_rels/workbook.xml.rels"))
  target <- value("Target", links[value("Id", links) == value("id", sheets[[sheet]])])
  part(paste0("xl/", sub("^/?(xl/)?", "", target)))
}

# The `row` and `column` of tags such as <c r="AB12">.
cell_places <- function(tags) {
  pattern <- "(?s)^[^>]* r=\"([A-Z]{1,3})([0-9]+)\".*"
  tags <- grep(pattern, tags, perl = TRUE, useBytes = TRUE, value = TRUE)
  part <- function(i) sub(pattern, i, tags, perl = TRUE, useBytes = TRUE)
  pairs <- paste0(rep(LETTERS, each = 26), LETTERS)
  column_names <- c(LETTERS, pairs, paste0(rep(pairs, each = 26), LETTERS))
  list(row = as.double(part("\\2")), column = match(part("\\1"), column_names))
}
