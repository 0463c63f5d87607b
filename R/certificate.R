#' Write a proof that anyone can check
#'
#' `certify()` writes a certificate: a text file with a result's problem, its coloring, and a proof
#' of a lower bound. `check_certificate()` checks one, and trusts nothing in it. Where the bound
#' equals the cost, the coloring is proved optimal without a word of the solver's.
#'
#' The search keeps no record of its reasons, so `certify()` finds a proof afresh. It stops once it
#' has proved the result's `lower_bound`. If it proves less, it says so in a message of class
#' `maxedgecolor_message_weaker_bound`, and the file is a valid certificate all the same.
#'
#' The proof covers `duplex`, `setup`, `max_colors` and the [rules][mec_rules] `ports`, `max_size`,
#' `distance`, `network`, `conflicts` and `members`. Under the other rules the coloring and its cost
#' are checked in full, and the bound is one that holds without them.
#'
#' @section The checker:
#' It is one C++ file of at most 500 lines, which needs only the standard library and counts in
#' whole numbers. `check_certificate()` runs this very code. To run it without R, copy
#' `system.file("checker", "check_certificate.cpp", package = "maxedgecolor")` and build it with GCC
#' or Clang:
#'
#' ```sh
#' c++ -std=c++17 -O2 check_certificate.cpp -o check_certificate
#' ./check_certificate schedule.cert
#' ```
#'
#' `docs/certificates.md` in the package's sources has the format, and why it is sound. The file
#' names edges and vertices by their ids. It states each weight as a whole multiple of one exact
#' fraction, the same in which [`optimal`][edge_coloring-object] is meant.
#'
#' @param result A result of [max_edge_coloring()] or [edge_coloring()]. For `check_certificate()`
#'   it is optional: the file must then state this result's edges, weights, `duplex`, `setup`,
#'   `max_colors` and rules, though it may hold another coloring. The verdict is on the result's.
#' @param file A path or a connection. A path that ends in `.gz` is written packed, and a packed
#'   file is read as such. A write that fails leaves the old file.
#' @param ... Must be empty: the arguments after it need their full names.
#' @param time_limit Seconds, or a duration, for finding the proof; writing and checking it always
#'   finish. With `NULL` it does a fixed amount of work, some seconds at most, and the same result
#'   always gives the same file.
#' @param threads The most threads for the search that tells what can be proved, under the rules
#'   that a proof does not use. The proof itself is found on one.
#' @param progress Whether a long run shows a progress bar.
#' @return A list of `cost`, `lower_bound` and `optimal`, as the file proves them. With `result`,
#'   `cost` and `optimal` are those of its coloring.
#'
#'   A file that does not prove what it states, is cut short, or is about another problem than
#'   `result` raises an [error][maxedgecolor-errors] of the kinds `invalid_certificate` and
#'   `invalid_file`, whose field `line` is the line at fault.
#' @seealso [write_model()] hands the problem to another solver.
#' @examples
#' result <- max_edge_coloring(igraph::make_ring(5), weights = c(9, 4, 7, 3, 1))
#' file <- tempfile(fileext = ".cert")
#' certify(result, file)
#' writeLines(readLines(file))
#' check_certificate(file, result)
#'
#' # A claim that the proof does not bear out.
#' writeLines(sub("^cost 14", "cost 13", readLines(file)), file)
#' try(check_certificate(file))
#' unlink(file)
#' @export
certify <- function(result, file, ..., time_limit = NULL,
                    threads = getOption("maxedgecolor.threads", 2), progress = interactive()) {
  call <- checked_call()
  result <- check_result(result, call, "result", "edge_coloring")
  file <- check_path(file, call)
  control <- new_control(time_limit, progress, call, threads = threads)
  proved <- write_packable(file, call, function(draft) {
    value <- .Call(core_certify, result$problem, result, result[["max_colors"]], draft, control)
    run_core(value, result$problem, call)
  })
  report_weaker_bound(proved, result)
  proved
}

#' @rdname certify
#' @export
check_certificate <- function(file, result = NULL) {
  call <- checked_call()
  file <- check_path(file, call)
  if (!is.null(result)) {
    result <- check_result(result, call, "result", "edge_coloring")
  }
  check_certificate_for(file, result$problem, result[["max_colors"]], call, result)
}

# With a `problem` that is NULL, the file may state any.
check_certificate_for <- function(file, problem, max_colors, call, result = NULL) {
  request <- list(file = file, name = show_file(file, "standard input"), call = call)
  bytes <- certificate_bytes(file, request)
  verdict <- .Call(core_check_certificate, bytes, problem, max_colors, result)
  verdict <- run_core(verdict, problem, call)
  if (!is.null(verdict[["line"]])) {
    headline <- paste0("The certificate in ", request$name, " is refused.")
    abort_mec(
      c("invalid_certificate", "invalid_file"), c(headline, x = verdict$message), call,
      line = verdict$line
    )
  }
  verdict
}

certificate_bytes <- function(file, request) {
  if (is_path(file) && isTRUE(file.size(file) > file_size_limit)) {
    cause <- paste0("It holds more than the limit of ", file_size_limit / 1e6, " MB.")
    refuse(request, cause, "The stand-alone checker has none: see `?certify`.", kind = "too_large")
  }
  bytes <- read_bytes(file, request)
  # As PowerShell saves what is sent to a file.
  is_utf16 <- setequal(bytes[1:2], as.raw(254:255))
  if (is_utf16) iconv(list(bytes), "UTF-16", "UTF-8", sub = "?", toRaw = TRUE)[[1]] else bytes
}

# `write(draft)` has the core fill a file, and returns NULL if that was cut short.
write_packable <- function(file, call, write) {
  write_whole(file, call, function(draft) {
    value <- write(enc2native(draft))
    check_complete(!is.null(value))
    if (is_path(file) && has_extension(file, "gz")) pack_file(draft)
    value
  })
}

report_weaker_bound <- function(proved, result) {
  is_reached <- !result$optimal && proved$lower_bound >= result$lower_bound * (1 - 1e-12)
  if (proved$optimal || is_reached) {
    return(invisible())
  }
  rule <- numbering_rule(result$problem)
  rlang::inform(class = "maxedgecolor_message_weaker_bound", c(
    paste0(
      "The certificate proves a lower bound of ", show_number(proved$lower_bound, 15),
      ", less than the result's ", show_number(result$lower_bound, 15), "."
    ),
    i = if (!is.null(rule)) {
      paste0("Its proof makes no use of `", rule, "`, nor of any rule that numbers the classes.")
    } else if (isTRUE(result[["done"]] > 0)) {
      "Its proof makes no use of the classes that are `done`."
    } else {
      "A longer `time_limit` may prove more."
    }
  ))
}
