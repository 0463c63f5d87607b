# `counts = TRUE`: a number says how often its pair meets, and becomes that many edges.

# A few cells must not fill the memory.
count_limit <- 2e7

repeat_edges <- function(input, request) {
  counts <- input$weights$weight
  hint <- "Name their column as `weight`, or leave out `counts`."
  refuse(request, "It has no counts.", hint, "invalid_argument", when = is.null(counts))
  for (bad in which(counts != round(counts))) {
    abort_weight("With `counts`, numbers must be whole.", input, bad, counts[[bad]], request$call)
  }
  cause <- c("Its counts add up to more than the limit of ", show_count(count_limit), " edges.")
  hint <- "Leave out `counts`, and give them as weights to `preemptive_schedule()`."
  refuse(request, cause, hint, "too_large", when = sum(counts) > count_limit)
  edges <- rep(seq_along(counts), counts)
  input[c("from", "to")] <- lapply(input[c("from", "to")], `[`, edges)
  input$edge_attributes <- lapply(input$edge_attributes, `[`, edges)
  input$weights <- list()
  input
}
