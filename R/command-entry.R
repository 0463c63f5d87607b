#' Run the command line
#'
#' Reads a file of demands, finds a schedule, and prints, writes or draws it. It needs no shell
#' script, so this works on every system, in `cmd.exe` and PowerShell too:
#'
#' ```sh
#' Rscript -e "maxedgecolor::mec_command()" demands.csv --output schedule.csv
#' ```
#'
#' `--help` lists the options. Name the file first, since some versions of `Rscript` take the
#' options before it for their own. The schedule goes to standard output, and notes and errors go to
#' standard error.
#'
#' @param args The words of the command line, one in each string. If left out, they are those given
#'   to `Rscript`, and R then quits with the exit status unless the session is interactive.
#' @return The exit status, invisibly: 0 on success, 1 if the input cannot be read or solved or the
#'   output cannot be written, 2 for a wrong option, and 130 after Ctrl-C.
#' @seealso [read_demands()], [max_edge_coloring()] and [write_schedule()], which do the work.
#' @examples
#' file <- system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor")
#' mec_command(c(file, "--setup", "2"))
#' @export
mec_command <- function(args = commandArgs(trailingOnly = TRUE)) {
  if (missing(args) && !interactive()) {
    quit(save = "no", status = run_as_script(args))
  }
  if (!is.character(args) || anyNA(args)) {
    abort_argument("args", "a character vector with no `NA`", args, rlang::current_env())
  }
  invisible(run_command(args))
}

# For an R process that runs nothing else.
run_as_script <- function(words) {
  if (!l10n_info()[["UTF-8"]] && Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) {
    suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8"))
  }
  run_command(words)
}
