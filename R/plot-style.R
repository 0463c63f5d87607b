# What all pictures share, whoever draws them: names and axes.

# The classes that have an edge, heaviest first.
heaviest_classes <- function(x) {
  used <- which(class_sizes(x) > 0)
  used[order(-x$class_weights[used])]
}

class_title <- function(x) {
  sub("(.)", "\\U\\1", x$nouns[[1]], perl = TRUE)
}

# "Class 2 (5 ms)", or "Round 2 of switch 1 (5 ms)"
class_labels <- function(x, classes) {
  rounds <- x$rounds[classes, ]
  switch <- if (any(x$rounds$switch > 1)) paste(" of switch", rounds$switch) else ""
  lengths <- show_amount(rounds$length, x$problem, 4)
  sprintf("%s %d%s (%s)", class_title(x), rounds$round, switch, lengths)
}

beside_unit <- function(numbers, problem) {
  unit <- problem[["unit"]]
  if (is.null(unit)) numbers else paste(numbers, show_text(unit, width = 20), recycle0 = TRUE)
}

# "Time (ms)"
axis_title <- function(title, problem) {
  unit <- problem[["unit"]]
  if (is.null(unit)) title else paste0(title, " (", show_text(unit, width = 20), ")")
}

# Names of at most `width` columns. A long one loses its middle, since names tend to differ at their
# ends, and two that would then read the same get their vertex ids.
short_labels <- function(problem, vertices, width = 20) {
  distinct <- unique(vertices)
  names <- show_text(as_names(vertex_labels(problem, distinct)), width = 1000)
  labels <- cut_middle(names, width)
  shared <- labels[duplicated(labels) & !duplicated(names)]
  clash <- labels %in% shared
  labels[clash] <- paste0(cut_middle(names[clash], width - 5), " #", distinct[clash])
  labels[match(vertices, distinct)]
}

cut_middle <- function(text, width) {
  letters <- nchar(text)
  columns <- nchar(text, "width")
  kept <- floor((width - 3) * letters / columns)
  long <- which(columns > width)
  head <- substr(text, 1, ceiling(kept / 2))
  text[long] <- paste0(head, "...", substring(text, letters - kept %/% 2 + 1))[long]
  text
}

# Round numbers `at` which to mark an axis, and their `label`, with as many digits as it takes to
# tell them apart. Long numbers get fewer ticks, and whole `values` whole ones.
axis_ticks <- function(limits, values = limits) {
  at <- pretty(limits, if (max(limits) < 1e7) 6 else 4)
  is_inside <- abs(at - mean(limits)) <= diff(limits) * (0.5 + 1e-9)
  at <- at[is_inside & (at == round(at) | any(values != round(values)))]
  mark <- if (getOption("OutDec") == ",") " " else ","
  labels <- format(at, digits = 15, big.mark = mark, scientific = 5, trim = TRUE)
  data.frame(at = at, label = replace(labels, at == 0, "0"))[!duplicated(labels), ]
}

# "The 30 busiest of 755 vertices; 725 left out", or NULL if all are shown.
left_out_note <- function(shown, all, nouns, how = " busiest") {
  if (any(shown < all)) {
    parts <- paste0(show_count(shown), how, " of ", show_count(all), " ", nouns)
    paste0("The ", enumerate(parts), "; ", show_count(sum(all - shown)), " left out")
  }
}
