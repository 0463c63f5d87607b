# The files that a command names are checked before the search, so that a long one is not lost to a
# slip in a name.

check_files <- function(given) {
  outputs <- unlist(given[intersect(output_options, names(given))])
  inputs <- unlist(given_in(given, "file", "replan", "start", "check", "network"))
  inputs <- c(inputs, listed_files(given))
  if (!all(nzchar(c(inputs, outputs)))) {
    abort_usage("A file name is empty.")
  }
  check_formats(given)
  lapply(outputs[outputs != "-"], check_writable, call = NULL)
  check_apart(inputs[inputs == "-"], "cannot both be standard input")
  check_apart(outputs[outputs == "-"], "cannot both be standard output")
  inputs <- real_paths(inputs[inputs != "-"])
  check_apart(c(inputs[!duplicated(inputs)], real_paths(outputs[outputs != "-"])))
}

output_options <- c("output", "plot", "certificate", "model")

# The words of `--before` and `--times` that name a file.
listed_files <- function(given) {
  words <- given_in(given, "before", "times")
  words <- rlang::set_names(as.character(unlist(words)), rep(names(words), lengths(words)))
  words[names_file(words)]
}

# Edges and times start with a digit, and labels have commas, as few names of files do.
names_file <- function(words) {
  is_there <- file.exists(words) & grepl_bytes("[A-Za-z]", words)
  is_there | !grepl_bytes("^ *[-.]?[0-9]|,", words)
}

check_formats <- function(given) {
  type <- given[["plot_type"]]
  check_words(type, !type %in% picture_types, "plot_type", enumerate(picture_types, "or"))
  if (!is.null(given[["plot"]]) && is.null(picture_format(given[["plot"]]))) {
    abort_usage("The file for `--plot` must end in .png, .pdf or .svg.")
  }
  model <- given[["model"]] %||% "-"
  if (model != "-" && !has_extension(model, "(lp|mps)([.]gz)?")) {
    abort_usage("The file for `--model` must end in .lp or .mps.")
  }
  lapply(given[["output"]], check_schedule_file, call = NULL)
}

real_paths <- function(paths) {
  paths <- c(character(), paths)
  folders <- normalizePath(dirname(paths), mustWork = FALSE)
  targets <- paste0(folders, "/", basename(paths), recycle0 = TRUE)
  rlang::set_names(normalizePath(targets, mustWork = FALSE), names(paths))
}

# `paths` are named by their options.
check_apart <- function(paths, fault = "must be different files") {
  second <- anyDuplicated(paths)
  if (second > 0) {
    options <- names(paths)[c(match(paths[[second]], paths), second)]
    shown <- ifelse(options == "file", "the input", show_flag(options))
    abort_usage(paste0(enumerate(shown), " ", fault, "."), hint = NULL)
  }
}
