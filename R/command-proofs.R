# `--certificate`, `--check` and `--model`.

# The report's `line`, and the exit `status`. After Ctrl-C it takes the proof that is at hand.
certify_command <- function(result, given, is_interrupted) {
  limit <- if (is_interrupted) 0 else given[["time_limit"]]
  tryCatch(
    {
      proved <- rlang::exec(
        certify, result, given$certificate, !!!given_in(given, "threads"),
        time_limit = limit, progress = isatty(stderr())
      )
      list(line = paste("Certificate:", describe_proof(proved)), status = 0L)
    },
    interrupt = function(condition) {
      cat("Interrupted before the certificate was complete.\n", file = stderr())
      list(status = status_interrupted)
    }
  )
}

# With a `job`, the certificate must be about its problem.
check_command <- function(given, job) {
  posed <- if (!is.null(job)) pose_problem(job$graph, NULL, job$problem, call = NULL)
  proved <- check_certificate_for(given$check, posed$problem, posed[["max_colors"]], call = NULL)
  about <- if (is.null(job)) "the problem that it states" else "this input"
  verdict <- paste0("The certificate is valid for ", about, ": ", describe_proof(proved))
  print_report(given, c(job$heading, verdict))
  0L
}

describe_proof <- function(proved) {
  bound <- paste("lower bound", show_number(proved$lower_bound, 15))
  verdict <- if (proved$optimal) "proved optimal" else bound
  paste0("cost ", show_number(proved$cost, 15), ", ", verdict)
}

# Writes the model, and returns the report's line.
model_command <- function(given, job) {
  file <- given$model
  rlang::exec(write_model, job$graph, file, !!!job$problem, format = if (file == "-") "lp")
  paste("Model: written to", show_file(file, "standard output"))
}
