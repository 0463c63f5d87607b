# Pajek: sections that start with a star. A project (.paj) may hold several networks, and partitions
# and vectors, which have a "*Vertices" line too.

pajek_input <- function(text, request) {
  rows <- pajek_rows(gsub_bytes("(?m)^\\h*%.*", "", text), request)
  sizes <- read_numbers(top_cells(keep_rows(rows, rows$section == "*vertices"), 1)[2:3])
  count <- sizes[[1]]
  check_rows(rows, !isTRUE(count >= max(sizes, 0, na.rm = TRUE)), "it needs a count of vertices")
  check_size(0, count, request$call)
  # In this order, whatever that of the file.
  sections <- c("arcs", "arcslist", "matrix", "edges", "edgeslist")
  known <- c(outer(c("", "*"), c(sections, "vertices"), paste0), "*network")
  check_rows(rows, !rows$section %in% known, "it is in no section of a network")
  edges <- do.call(rbind, lapply(sections, pajek_edges, rows, sizes))
  # '1 "Oslo" 0.1 0.9 0.5 ic Red'
  rows <- keep_rows(rows, rows$section == "vertices")
  id <- vertex_numbers(rows$columns[[1]], count)
  check_rows(rows, is.na(id) | duplicated(id), "a vertex needs a number of its own")
  rows <- keep_rows(rows, match(seq_len(count), id))
  # The coordinates end at the first cell that is no number.
  place <- lapply(rows$columns[3:5], read_numbers)
  place <- Reduce(\(before, x) replace(x, is.na(before), NA), place, accumulate = TRUE)
  vertices <- c(
    list(id = rows$columns[[2]]), rlang::set_names(as.list(place), c("x", "y", "z")),
    list(color = pajek_option(rows, "ic"), type = seq_len(count) > sizes[[2]])
  )
  filled <- function(attributes) Filter(function(x) !all(x %in% c(NA, "")), attributes)
  values <- filled(as.list(edges[c("weight", "color", "label")]))
  network_input(edges$from, edges$to, count, request, filled(vertices), values, edges$is_arc, FALSE)
}

# The rows of the chosen network, each with its `section`: "*arcs" for a heading, "arcs" below it.
pajek_rows <- function(text, request) {
  rows <- spaced_rows(gsub_bytes("\\\\\"", "\"\"", text), 5, request, quote = TRUE)
  is_heading <- startsWith(rows$columns[[1]], "*")
  headings <- tolower(gsub_bytes("^\\*([A-Za-z]*).*", "\\1", rows$columns[[1]][is_heading]))
  above <- c("", utils::head(headings, -1))
  others <- c("partition", "vector", "permutation", "cluster", "hierarchy")
  is_other <- headings %in% others | (headings == "vertices" & above %in% others)
  is_start <- headings == "network" | (headings == "vertices" & !is_other & above != "network")
  names <- trimws(do.call(paste, keep_rows(rows, is_heading)$columns[-1]))
  chosen <- chosen_network(replace(names, headings != "network", "")[is_start], request)
  rows$section <- paste0(ifelse(is_heading, "*", ""), headings[cumsum(is_heading)])
  keep_rows(rows, (cumsum(is_start) == chosen & !is_other)[cumsum(is_heading)])
}

pajek_edges <- function(section, rows, sizes) {
  rows <- keep_rows(rows, rows$section == section)
  row <- rep(seq_along(rows$line), rows$fields)
  check <- \(bad, ...) check_rows(rows, seq_along(rows$line) %in% bad, ...)
  if (section == "matrix") {
    # A network of two modes has a row for each vertex of the first, and a column for each other.
    size <- if (is.na(sizes[[2]])) sizes[c(1, 1)] else c(sizes[[2]], sizes[[1]] - sizes[[2]])
    weight <- read_numbers(filled_cells(rows))
    bad <- row[is.na(weight) | (row == length(rows$line) & length(weight) %% prod(size) != 0)]
    check(bad, "the matrix must be ", paste(show_count(size), collapse = " x "), " numbers")
    at <- arrayInd(seq_along(weight), rev(size))
    found <- data.frame(row, from = at[, 2], to = at[, 1] + sizes[[1]] - size[[2]], weight)
    found <- found[weight != 0, ]
  } else {
    # "1 2 6.5 c Blue" is one edge, and in a list "1 2 3" is an edge from 1 to each of the others.
    is_list <- endsWith(section, "list")
    row <- if (is_list) row[duplicated(row)] else seq_along(rows$line)
    to <- if (is_list) sub("^-", "", filled_cells(keep_columns(rows, -1))) else rows$columns[[2]]
    third <- if (is_list) character(length(row)) else rows$columns[[3]]
    found <- data.frame(row, from = rows$columns[[1]][row], to, weight = read_numbers(third))
    bad <- row[is.na(found$weight) & !grepl_bytes("^$|^[[A-Za-z]", third)]
    check(bad, "an edge is two vertices and a number")
  }
  found[2:3] <- lapply(found[2:3], vertex_numbers, sizes[[1]])
  check(found$row[is.na(found$from + found$to)], "an edge must join two of the vertices")
  is_arc <- startsWith(section, "arcs") || (section == "matrix" && is.na(sizes[[2]]))
  options <- lapply(c(color = "c", label = "l"), \(key) pajek_option(rows, key)[found$row])
  cbind(found, is_arc = rep(is_arc, nrow(found)), options)
}

# The cell after `key` in each row, or "". The first two cells and a label's text are no keys.
pajek_option <- function(rows, key) {
  found <- character(length(rows$line))
  for (i in rev(seq(3, length(rows$columns) - 1))) {
    at <- which(rows$columns[[i]] == key & (i == 3 | rows$columns[[i - 1]] != "l"))
    found[at] <- rows$columns[[i + 1]][at]
  }
  found
}
