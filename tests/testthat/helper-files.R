# A temporary file of these lines, or of these bytes.
text_file <- function(lines, encoding = "UTF-8", eol = "\n", bom = FALSE, env = parent.frame()) {
  path <- withr::local_tempfile(fileext = ".csv", .local_envir = env)
  if (!is.raw(lines)) {
    text <- paste0(if (bom) "\ufeff", paste0(lines, eol, collapse = ""))
    lines <- iconv(enc2utf8(text), "UTF-8", encoding, toRaw = TRUE)[[1]]
  }
  writeBin(lines, path)
  path
}

# The edges that `read_demands()` finds in these lines, as "from>to:weight".
read_lines <- function(lines, ...) {
  edge_texts(suppressMessages(read_demands(text_file(lines), ...)))
}

edge_texts <- function(graph) {
  ends <- igraph::as_edgelist(graph)
  weight <- igraph::edge_attr(graph, "weight")
  paste0(ends[, 1], ">", ends[, 2], if (!is.null(weight)) paste0(":", weight))
}
