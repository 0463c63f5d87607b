# Pajek: sections that start with a star. A project (.paj) may hold several networks, and partitions
# and vectors, which have a "*Vertices" line too.

pajek_network <- function(text, request) {
  rows <- pajek_rows(gsub_bytes("(?m)^\\h*%.*", "", text), request)
  sizes <- read_numbers(top_cells(keep_rows(rows, rows$section == "*vertices"), 1)[2:3])
  count <- sizes[[1]]
  check_rows(rows, !isTRUE(count >= max(sizes, 0, na.rm = TRUE)), "it needs a count of vertices")
  check_size(0, count, request$call)
  known <- c(names(pajek_sections), "vertices")
  known <- c(known, paste0("*", c(known, "network")))
  check_rows(rows, !rows$section %in% known, "it is in no section of a network")
  read <- function(section) {
    own <- keep_rows(rows, rows$section == section)
    found <- pajek_sections[[section]](own, sizes)
    found[c("from", "to")] <- lapply(found[c("from", "to")], vertex_numbers, count)
    is_loose <- seq_along(own$line) %in% found$row[is.na(found$from + found$to)]
    check_rows(own, is_loose, "an edge must join two of the ", show_count(count), " vertices")
    is_arc <- startsWith(section, "arcs") || (section == "matrix" && is.na(sizes[[2]]))
    options <- lapply(c(color = "c", label = "l"), \(key) pajek_option(own, key)[found$row])
    cbind(found, is_arc = rep(is_arc, nrow(found)), options)
  }
  edges <- do.call(rbind, lapply(names(pajek_sections), read))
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
  list(
    from = edges$from, to = edges$to, vertex_count = count, arcs = sum(edges$is_arc),
    vertices = filled(vertices), edges = filled(as.list(edges[c("weight", "color", "label")]))
  )
}

# The rows of the chosen network, each with its `section`: "*arcs" for a heading, "arcs" below it.
pajek_rows <- function(text, request) {
  rows <- spaced_rows(gsub_bytes("\\\\\"", "\"\"", text), 5, request, quote = TRUE)
  is_heading <- startsWith(rows$columns[[1]], "*")
  headings <- tolower(gsub_bytes("^\\*([A-Za-z]*).*", "\\1", rows$columns[[1]][is_heading]))
  objects <- c("network", "partition", "vector", "permutation", "cluster", "hierarchy")
  is_bare <- headings == "vertices" & !c("", headings)[seq_along(headings)] %in% objects
  networks <- which(headings == "network" | is_bare)
  names <- trimws(do.call(paste, keep_rows(rows, is_heading)$columns[-1]))
  chosen <- networks[[chosen_network(replace(names, is_bare, "")[networks], request)]]
  # Edges below a partition still belong to the network above it.
  object <- cumsum(headings %in% objects | is_bare)
  above <- cummax(seq_along(headings) * seq_along(headings) %in% networks)
  is_own <- object == object[[chosen]] | (above == chosen & headings %in% names(pajek_sections))
  rows$section <- paste0(ifelse(is_heading, "*", ""), headings[cumsum(is_heading)])
  keep_rows(rows, is_own[cumsum(is_heading)])
}

# "1 2 6.5 c Blue"
pajek_pairs <- function(rows, sizes) {
  weight <- read_numbers(rows$columns[[3]])
  is_bad <- is.na(weight) & !grepl_bytes("^$|^[[A-Za-z]", rows$columns[[3]])
  check_rows(rows, is_bad, "an edge is two vertices and a number")
  data.frame(row = seq_along(weight), from = rows$columns[[1]], to = rows$columns[[2]], weight)
}

# "1 2 3" is an edge from 1 to each of the others.
pajek_lists <- function(rows, sizes) {
  row <- rep(seq_along(rows$line), rows$fields - 1)
  to <- sub("^-", "", filled_cells(keep_columns(rows, -1)))
  data.frame(row, from = rows$columns[[1]][row], to, weight = rep(NA, length(row)))
}

# A network of two modes has a row for each vertex of the first, and a column for each other.
pajek_matrix <- function(rows, sizes) {
  weight <- read_numbers(filled_cells(rows))
  row <- rep(seq_along(rows$line), rows$fields)
  size <- if (is.na(sizes[[2]])) sizes[c(1, 1)] else c(sizes[[2]], sizes[[1]] - sizes[[2]])
  is_bad <- is.na(weight) | (row == length(rows$line) & length(weight) %% prod(size) != 0)
  shown <- paste(show_count(size), collapse = " x ")
  check_rows(rows, seq_along(rows$line) %in% row[is_bad], "the matrix must be ", shown, " numbers")
  at <- arrayInd(seq_along(weight), rev(size))
  data.frame(row, from = at[, 2], to = at[, 1] + sizes[[1]] - size[[2]], weight)[weight != 0, ]
}

# In this order, whatever that of the file.
pajek_sections <- list(
  arcs = pajek_pairs, arcslist = pajek_lists, matrix = pajek_matrix, edges = pajek_pairs,
  edgeslist = pajek_lists
)

# The cell after `key` in each row, or "". The first two cells and a label's text are no keys.
pajek_option <- function(rows, key) {
  found <- character(length(rows$line))
  for (i in rev(seq(3, length(rows$columns) - 1))) {
    at <- which(rows$columns[[i]] == key & (i == 3 | rows$columns[[i - 1]] != "l"))
    found[at] <- rows$columns[[i + 1]][at]
  }
  found
}
