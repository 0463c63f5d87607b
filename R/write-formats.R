# A table of numbers, logical values and UTF-8 text as a file. No writer that these functions use
# notices a short write, so each then checks what the file holds.

write_text <- function(table, path, decimal, sep = NULL, marks_utf8 = TRUE) {
  # Every text is quoted, so that a spreadsheet set to another separator cannot split one.
  quoted <- function(text) {
    safe <- paste0("\"", gsub("\"", "\"\"", escape_formulas(text), fixed = TRUE), "\"")
    replace(safe, is.na(text), NA)
  }
  is_text <- vapply(table, is.character, NA)
  is_exact <- vapply(table, is.double, NA) & !names(table) %in% c("start", "end")
  texts <- c(names(table), unlist(table[is_text], use.names = FALSE))
  breaks <- function(bytes) length(grepRaw("\n", bytes, fixed = TRUE, all = TRUE))
  broken <- grep("\n", texts, fixed = TRUE, useBytes = TRUE, value = TRUE)
  lines <- 1 + nrow(table) + breaks(charToRaw(paste(broken, collapse = "")))
  table[is_text] <- lapply(table[is_text], by_value, quoted)
  table[is_exact] <- lapply(table[is_exact], by_value, exact_digits, decimal)
  is_odd <- !grepl("^\\w+\\z", names(table), perl = TRUE)
  names(table)[is_odd] <- quoted(names(table)[is_odd])
  # Each argument whose default is an option of the session is given.
  data.table::fwrite(
    table, path,
    quote = FALSE, sep = sep %||% if (decimal == ",") ";" else ",", dec = decimal, eol = "\n",
    bom = marks_utf8 && !all(is_ascii(unique(texts))), compress = "none", scipen = 15,
    logical01 = FALSE, nThread = 1, showProgress = FALSE, verbose = FALSE
  )
  each_block(file(path, "rb"), function(bytes) lines <<- lines - breaks(bytes))
  check_complete(lines == 0)
}

# `f(x, ...)`, with each value of `x` converted once.
by_value <- function(x, f, ...) {
  values <- unique(x)
  f(values, ...)[match(x, values)]
}

# 15 digits where they give the number back, and else 17, which always do.
exact_digits <- function(x, decimal) {
  text <- replace(sprintf("%.15g", x), is.na(x), NA)
  inexact <- which(as.double(text) != x)
  chartr(".", decimal, replace(text, inexact, sprintf("%.17g", x[inexact])))
}

# Calls `use` on the bytes of an open connection, a block at a time, and closes it.
each_block <- function(connection, use) {
  force(connection)
  on.exit(close(connection))
  while (length(bytes <- readBin(connection, "raw", 2^16)) > 0) {
    use(bytes)
  }
}

# Replaces a file by its gzip form, which ends in the length of what it holds.
pack_file <- function(path) {
  packed <- tempfile("packed")
  on.exit(unlink(packed))
  packer <- gzfile(packed, "wb")
  pack <- function(bytes) noticing_failure(writeBin(bytes, packer))
  tryCatch(each_block(file(path, "rb"), pack), finally = noticing_failure(close(packer)))
  check_ending(packed, as.raw(file.size(path) %/% 256^(0:3) %% 256))
  check_complete(file.rename(packed, path))
}

# `refuse(cause)` raises the error for a table that no workbook can hold.
write_workbook <- function(table, path, refuse) {
  is_text <- vapply(table, is.character, NA)
  groups <- rows_of_sheets(table)
  table[is_text] <- lapply(table[is_text], escape_for_workbook)
  names(table) <- escape_for_workbook(names(table))
  longest <- max(unlist(lapply(c(table[is_text], list(names(table))), nchar)), 0, na.rm = TRUE)
  if (nrow(table) >= 2^20 || longest >= 2^15) {
    limits <- "A sheet holds 1,048,575 rows, and a cell 32,767 letters."
    refuse(c(limits, i = "Write a .csv file."))
  }
  writexl::write_xlsx(c(list(schedule = table), lapply(groups, function(rows) table[rows, ])), path)
  # An archive ends in a record of 22 bytes. Each of its parts had a temporary file of its own.
  check_ending(path, "PK\5\6", after = 18)
  for (part in utils::unzip(path, list = TRUE)$Name) {
    check_complete(is_whole_xml(unz(path, part, "rb")))
  }
}

# For a timetable by vertex, each vertex's rows under a name that a worksheet can have.
rows_of_sheets <- function(table) {
  vertices <- unique(table[["vertex"]])
  if (!all(c("vertex", "partner") %in% names(table)) || length(vertices) > 1000) {
    return(list())
  }
  names <- gsub("[][:*?/\\\\[:cntrl:]]|^'|^$|_(?=[xX])", "-", vertices, perl = TRUE)
  # A name holds 31 units of UTF-16, and must differ in more than case.
  longest <- ifelse(grepl("[^ -\uFFFD]", names, perl = TRUE), 12, 25)
  names <- sub("'$", "-", substr(names, 1, longest))
  count <- data.table::rowid(tolower(c("schedule", "history", names)))[-(1:2)]
  is_unclear <- count > 1 | grepl("#[0-9]+$", names)
  names[is_unclear] <- paste0(names[is_unclear], " #", which(is_unclear))
  rlang::set_names(split(seq_len(nrow(table)), match(table$vertex, vertices)), names)
}

# A workbook spells the letter A as _x0041_ too, so such a text has its underscore spelt that way.
# So has a text that the writer would take for its own markup, and a letter that XML forbids.
escape_for_workbook <- function(text) {
  text <- gsub("_(?=[xX][[:xdigit:]]{4})", "_x005F_", text, perl = TRUE)
  for (code in c(0xFFFE, 0xFFFF)) {
    text <- gsub(intToUtf8(code), sprintf("_x%X_", code), text, fixed = TRUE)
  }
  sub("^<r>", "_x003C_r>", text, perl = TRUE)
}

# Whether the first element is closed at the end.
is_whole_xml <- function(connection) {
  first <- last <- raw()
  each_block(connection, function(bytes) {
    first <<- utils::head(c(first, utils::head(bytes, 200)), 200)
    last <<- utils::tail(c(last, utils::tail(bytes, 200)), 200)
  })
  root <- grepRaw("<[[:alpha:]:]+", first, value = TRUE)[-1]
  length(root) > 0 && length(grepRaw(c(charToRaw("</"), root, charToRaw(">")), last, fixed = TRUE))
}
