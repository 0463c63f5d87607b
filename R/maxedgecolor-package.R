#' @keywords internal
#' @useDynLib maxedgecolor, .registration = TRUE
#' @importFrom Rcpp evalCpp
#' @importFrom rlang %||%
"_PACKAGE"
