workbook <- function(sheets, ..., env = parent.frame()) {
  testthat::skip_if_not_installed("readxl")
  testthat::skip_if_not_installed("writexl")
  writexl::write_xlsx(sheets, withr::local_tempfile(fileext = ".xlsx", .local_envir = env), ...)
}

test_that("a workbook's sheet reads as the same table in CSV", {
  table <- data.frame(
    from = c("007", "Z\u00fcrich"), to = c("Z\u00fcrich", "c"), weight = c(2.5, 4)
  )
  edges <- c("007>Z\u00fcrich:2.5", "Z\u00fcrich>c:4")
  expect_silent(graph <- read_demands(workbook(table)))
  expect_identical(edge_texts(graph), edges)
  wide <- data.frame(port = c("a", "b"), a = c(NA, 1.234), b = c(1e5, NA))
  file <- workbook(list(Notes = data.frame(Made = "today", by = "me"), Edges = table, Wide = wide))
  expect_message(graph <- read_demands(file), "\"Edges\" is read")
  expect_identical(edge_texts(graph), edges)
  for (sheet in list(3, "Wide")) {
    expect_identical(igraph::E(read_demands(file, sheet = sheet))$weight, c(1.234, 1e5))
  }
  expect_mec_error(read_demands(file, sheet = "x"), "invalid_file", "\"Wide\"")
  expect_mec_error(read_demands(workbook(data.frame())), "invalid_file", "empty")
  table$weight[[2]] <- NA
  expect_mec_error(read_demands(workbook(table)), "invalid_file", "Line 3")
})

test_that("a workbook's dates are no weights", {
  table <- data.frame(from = c("a", "b"), to = c("b", "c"), when = as.Date("2024-01-31"))
  expect_identical(edge_texts(suppressMessages(read_demands(workbook(table)))), c("a>b", "b>c"))
})

# A workbook as other programs write one. Each of the `sheets` is the XML of its rows, or NA for a
# chart. Styles 1 to 6 are [h], [mm], [s], [h]:mm:ss, a date, and a date with its time.
raw_workbook <- function(sheets, hidden = NULL, book = "xl/workbook.xml", env = parent.frame()) {
  testthat::skip_if_not_installed("readxl")
  testthat::skip_if(!nzchar(Sys.which("zip")))
  withr::local_dir(folder <- withr::local_tempdir(.local_envir = env))
  write <- function(path, root, ...) {
    dir.create(dirname(path), recursive = TRUE, showWarnings = FALSE)
    writeLines(c(sprintf("<%s xmlns:r=\"r\">", root), ..., sprintf("</%s>", root)), path)
  }
  link <- function(id, type, target) {
    sprintf("<Relationship Id=\"%s\" Type=\"relationships/%s\" Target=\"%s\"/>", id, type, target)
  }
  ids <- paste0("s", seq_along(sheets))
  type <- ifelse(is.na(sheets), "chartsheet", "worksheet")
  state <- ifelse(seq_along(sheets) %in% hidden, "hidden", "visible")
  tags <- sprintf("<sheet name=\"%s\" state=\"%s\" r:id=\"%s\"/>", names(sheets), state, ids)
  write("_rels/.rels", "Relationships", link("book", "officeDocument", book))
  write(book, "workbook", "<sheets>", tags, "</sheets>")
  write(
    sprintf("xl/_rels/%s.rels", basename(book)), "Relationships",
    link(c(ids, "styles"), c(type, "styles"), paste0(c(ids, "styles"), ".xml"))
  )
  write(
    "xl/styles.xml", "styleSheet", "<numFmts>",
    sprintf("<numFmt numFmtId=\"%d\" formatCode=\"%s\"/>", 164:166, c("[h]", "[mm]", "[s]")),
    "</numFmts><cellXfs>", sprintf("<xf numFmtId=\"%d\"/>", c(0, 164:166, 46, 14, 22)), "</cellXfs>"
  )
  for (i in seq_along(sheets)) {
    rows <- if (!is.na(sheets[[i]])) c("<sheetData>", sheets[[i]], "</sheetData>")
    write(sprintf("xl/s%d.xml", i), type[[i]], rows)
  }
  utils::zip("book.xlsx", c("_rels", "xl"), "-qr", zip = "zip")
  file.path(folder, "book.xlsx")
}

# Rows of cells that do not give their places. A cell is its XML, or else text.
sheet_rows <- function(...) {
  row <- function(cells) {
    text <- sprintf("<c t=\"inlineStr\"><is><t>%s</t></is></c>", cells)
    paste0("<row>", paste(ifelse(startsWith(cells, "<"), cells, text), collapse = ""), "</row>")
  }
  paste(vapply(list(...), row, ""), collapse = "")
}

number_cell <- function(value, style = 0) {
  sprintf("<c s=\"%d\"><v>%s</v></c>", style, value)
}

read_rows <- function(...) {
  suppressMessages(read_demands(raw_workbook(c(Data = sheet_rows(...)))))
}

test_that("a cell that failed is no blank, whether or not it gives its place", {
  failed <- c(
    "<c t=\"e\"><v>#DIV/0!</v></c>", "<c r=\"C3\" t=\"e\"><v>#N/A</v></c>", "<c><f>1+1</f></c>"
  )
  with_last <- function(cell) {
    read_rows(c("<c/>", "x", "y"), c("a", number_cell(3:4)), c("b", number_cell(5), cell))
  }
  for (cell in failed) {
    expect_mec_error(with_last(cell), "invalid_file", "Line 3", "column 3", "#ERROR!")
  }
  expect_identical(igraph::E(with_last("<c><f>1+1</f><v>2</v></c>"))$weight, c(3, 5, 4, 2))
})

test_that("every format of elapsed time gives seconds", {
  for (style in 1:4) {
    seconds <- c(90, 93600.5, 0.0004, 2e-8)
    rows <- lapply(number_cell(seconds / 86400, style), function(cell) c("a", "b", cell))
    graph <- do.call(read_rows, c(list(c("from", "to", "weight")), rows))
    expect_identical(igraph::E(graph)$weight, seconds)
    expect_identical(graph$weight_unit, "s")
  }
})

test_that("a name is the same as a number, a date or a text", {
  graph <- read_rows(c("from", "to"), c("a", number_cell("1.1000000000000001")), c("1.1", "b"))
  expect_identical(edge_texts(graph), c("a>1.1", "1.1>b"))
  graph <- read_rows(
    c("from", "to", "updated"), c("Ann", number_cell(45322, 5), number_cell(45322.5, 6)),
    c("Bo", "2024-01-31", number_cell(45322.75, 6))
  )
  expect_identical(edge_texts(graph), c("Ann>2024-01-31", "Bo>2024-01-31"))
})

test_that("charts and hidden sheets are passed over, whatever the workbook's part is called", {
  rows <- function(to) sheet_rows(c("from", "to"), c("a", to))
  sheets <- c(Chart = NA, Old = rows("old"), Data = rows("new"))
  for (book in c("xl/workbook.xml", "xl/book2.xml")) {
    file <- raw_workbook(sheets, hidden = 2, book = book)
    expect_message(graph <- read_demands(file), "\"Data\" is read")
    expect_identical(edge_texts(graph), "a>new")
  }
  expect_identical(edge_texts(read_demands(file, sheet = "Old")), "a>old")
  expect_mec_error(read_demands(file, sheet = 1), "invalid_file", "no sheet of cells", "\"Data\"")
})
