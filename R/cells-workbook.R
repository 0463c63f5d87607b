# From an Excel workbook to the cells of the sheet that is to be read. NULL if it is no zip archive.

workbook_cells <- function(path, request) {
  parts <- tryCatch(utils::unzip(path, list = TRUE), error = function(error) NULL)
  if (is.null(parts)) {
    return(NULL)
  }
  check_unused(request, c("sep", "encoding"), "a workbook")
  check_file_size(sum(parts$Length), request)
  check_suggested("readxl", "Reading a workbook", request$call)
  withCallingHandlers(suppressWarnings(chosen_sheet(path, request)), error = function(error) {
    cause <- "It is a zip archive, but no whole .xlsx workbook."
    refuse(request, cause, "Unpack it.", when = !inherits(error, "maxedgecolor_error"))
  })
}

# The sheet that is asked for, or else the one in view that is most like a table.
chosen_sheet <- function(path, request) {
  sheets <- workbook_sheets(path)
  open <- if (is.null(request$sheet)) which(!sheets$is_hidden) else find_sheet(request, sheets$name)
  open <- open[sheets$has_cells[open] %in% TRUE]
  cells <- lapply(open, sheet_cells, sheets, path, request)
  # The sheets of a timetable by vertex repeat the rows of the one called "schedule".
  is_own <- vapply(cells, \(sheet) identical(top_cells(sheet, 1)[1:2], c("vertex", "partner")), NA)
  rank <- vapply(cells, table_rank, 1) + (is_own & sheets$name[open] == "schedule")
  best <- which(rank == max(rank, 0))
  cause <- c("has ", if (length(best) > 1) "more than one" else "no", " sheet of cells to read.")
  names <- sheets$name[if (length(best) > 1) open[best] else sheets$has_cells]
  ask(list(request = request), cause, sheet = names, when = length(best) != 1)
  is_chosen <- is.null(request$sheet) && sum(sheets$has_cells) > 1
  note(c("The sheet ", show_text(sheets$name[open[best]], "\""), " is read."), when = is_chosen)
  cells[[best]]
}

# A sheet of notes has neither games, nor the names of both ends, nor several rows of amounts.
table_rank <- function(cells) {
  top <- top_cells(cells, 50)
  has_amounts <- sum(rowSums(array(cell_kinds(top) %in% value_kinds, dim(top))) > 0) > 1
  has_ends <- any(apply(top, 1, \(row) nrow(named_pairs(row)) > 0), apply(top, 2, holds_pairs))
  max(any(nzchar(top)), 2 * (has_amounts && ncol(top) > 2), 3 * has_ends)
}

find_sheet <- function(request, names) {
  match(request$sheet %||% 0, if (is.character(request$sheet)) names else seq_along(names))
}

# Each sheet's `name`, its `xml()`, whether it `has_cells` as a chart does not, and whether it
# `is_hidden`; and the styles that show `elapsed` time.
workbook_sheets <- function(path) {
  part <- function(name) xml2::read_xml(unz(path, name), options = c("NONET", "HUGE"))
  links_of <- function(source) {
    links <- xml_all(part(sub("([^/]*)$", "_rels/\\1.rels", source)), "//{Relationship}")
    links <- lapply(c(id = "Id", type = "Type", target = "Target"), xml2::xml_attr, x = links)
    target <- sub("^/", "", gsub_bytes("^(?!/)", sub("[^/]*$", "", source), links$target))
    list(id = links$id, type = basename(links$type), target = target)
  }
  root <- links_of("")
  book <- root$target[[match("officeDocument", root$type)]]
  links <- links_of(book)
  sheets <- xml_all(part(book), "//{sheet}")
  link <- match(xml2::xml_attr(sheets, "id"), links$id)
  list(
    name = xml2::xml_attr(sheets, "name"), xml = \(sheet) part(links$target[link[[sheet]]]),
    has_cells = links$type[link] %in% "worksheet",
    elapsed = unlist(lapply(links$target[links$type == "styles"], \(x) elapsed_styles(part(x)))),
    is_hidden = !xml2::xml_attr(sheets, "state") %in% c(NA, "visible")
  )
}
