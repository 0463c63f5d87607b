# Matrix Market. A symmetric matrix is an undirected graph, and any other is demands.

market_input <- function(text, request) {
  check_suggested("Matrix", "Reading Matrix Market", request$call)
  banner <- tolower(matches_of("[A-Za-z-]+", matches_of("%.*", top_of(text))[[1]]))
  refuse(request, "Its entries are complex, and so no weights.", when = "complex" %in% banner)
  rows <- spaced_rows(gsub_bytes("%.*", "", text), 3, request)
  mirror <- sum(c(symmetric = 1, hermitian = 1, "skew-symmetric" = -1)[banner], na.rm = TRUE)
  size <- read_numbers(top_cells(rows, 1))[1:3]
  is_sized <- all(is_whole_between(size[1:2], 0, Inf)) && (mirror == 0 || size[[1]] == size[[2]])
  refuse(request, "The size of the matrix must follow the banner.", when = !is_sized)
  check_size(0, sum(size[1:2]), request$call)
  rows <- keep_rows(rows, -1)
  is_pattern <- "pattern" %in% banner
  if ("array" %in% banner) {
    # The cells column by column, and of a symmetric matrix only the lower triangle.
    x <- read_numbers(filled_cells(rows))
    refuse(request, "Each of its entries must be a number.", when = anyNA(x))
    count <- if (mirror == 0) prod(size[1:2]) else choose(size[[1]] + (mirror > 0), 2)
    check_announced(count, length(x), request, "entries")
    at <- which(lower.tri(array(0, size[1:2]), mirror > 0) | mirror == 0, arr.ind = TRUE)
  } else {
    # A line for each entry. Those of a symmetric matrix may stand in either triangle.
    at <- do.call(cbind, Map(vertex_numbers, rows$columns[1:2], size[1:2]))
    x <- if (is_pattern) rep(1, nrow(at)) else read_numbers(chartr("dD", "ee", rows$columns[[3]]))
    check_rows(rows, is.na(rowSums(at) + x) | rows$fields != 3 - is_pattern, "it is no entry")
    is_twice <- match(at %*% c(1, size[[1]]), at %*% c(size[[1]], 1)) < seq_along(x)
    is_twice <- is_twice & mirror != 0 & at[, 1] != at[, 2]
    check_rows(rows, is_twice, "a symmetric matrix lists an entry or its mirror image, not both")
    check_announced(size[[3]], length(x), request, "entries")
  }
  back <- which(mirror != 0 & at[, 1] != at[, 2])
  at <- rbind(at, at[back, 2:1])
  demand <- Matrix::sparseMatrix(at[, 1], at[, 2], x = c(x, mirror * x[back]), dims = size[1:2])
  request$directed <- request$directed %||% if (mirror > 0) FALSE
  is_bare <- is_pattern || anyNA(request$weight)
  input <- input_from_matrix(if (is_bare) demand != 0 else demand, request)
  replace(input, "weights", list(if (is_bare && !request$counts) list() else input$weights))
}
