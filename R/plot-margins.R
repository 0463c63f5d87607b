# Titles and keys in base graphics. Each measures its text, and shrinks it where the page is small.

inches <- function(text, cex = 1, ...) {
  max(graphics::strwidth(text, "inches", cex = cex, ...), 0)
}

# The height of a line of margin, in inches.
margin_line <- function() {
  graphics::par("cin")[[2]] * graphics::par("cex") * graphics::par("mex")
}

# The size, up to `cex`, at which the longest of `text` takes `room` inches.
size_to_fit <- function(text, room, cex, ...) {
  # A device may round a font to whole points, so a width is not quite in proportion to the size.
  while (cex > 0.2 && inches(text, cex, ...) > room) {
    cex <- cex * 0.95
  }
  cex
}

heading_lines <- function(scene) {
  1.8 + length(scene$note)
}

# The title and the notes below it, from the top left corner of the figure or of the whole page.
draw_heading <- function(scene, region = "nfc") {
  old <- graphics::par(xpd = NA)
  on.exit(graphics::par(old))
  line <- margin_line()
  sides <- graphics::grconvertX(0:1, region, "inches") + c(0.5, -0.5) * line
  top <- graphics::grconvertY(1, region, "inches")
  write <- function(text, depth, cex, font, col) {
    graphics::text(
      graphics::grconvertX(sides[[1]], "inches"),
      graphics::grconvertY(top - depth * line, "inches"), text,
      adj = c(0, 0.5), font = font, col = col,
      cex = size_to_fit(text, diff(sides), cex, font = font)
    )
  }
  write(scene$title, 0.9, 1.1, 2, "black")
  for (i in seq_along(scene$note)) {
    write(scene$note[[i]], 1 + i, 0.85, 1, "gray30")
  }
}

# A legend in one row, `line` lines above the plot and to the right.
draw_key <- function(labels, line, ...) {
  y <- graphics::grconvertY(1, "npc", "inches") + line * margin_line()
  spaced <- paste0("MMM", labels, collapse = "")
  cex <- size_to_fit(spaced, graphics::par("pin")[[1]] - inches("Class ", 0.8), 0.8)
  graphics::legend(
    graphics::grconvertX(1, "npc"), graphics::grconvertY(y, "inches"), labels, ...,
    text.width = graphics::strwidth(paste0(labels, " "), cex = cex), lwd = 2, x.intersp = 0.4,
    horiz = TRUE, bty = "n", xjust = 1, yjust = 0.5, cex = cex, xpd = NA
  )
}

# A legend in one column, right of the plot, and the lines of margin that it needs.
draw_side_key <- function(labels, ...) {
  graphics::legend(
    graphics::grconvertX(1, "npc"), graphics::grconvertY(0.5, "npc"), labels, ...,
    bty = "n", cex = side_key_size(labels), yjust = 0.5, xpd = NA
  )
}

side_key_width <- function(labels) {
  size <- side_key_size(labels)
  inches(labels, size) / margin_line() + 3.6 * size
}

side_key_size <- function(labels) {
  page <- graphics::par("fin")
  size_to_fit(labels, page[[1]] / 4, min(0.8, page[[2]] / margin_line() / (length(labels) + 8)))
}

# Names along a side. Of those that would overlap, `axis()` leaves some out.
draw_names <- function(side, axis, size, is_across = TRUE) {
  graphics::axis(
    side, axis$at, axis$label,
    tick = FALSE, las = 2 * is_across, cex.axis = size, mgp = c(0, 0.3, 0), gap.axis = 0.1
  )
}

# The size of names that are `pitch` inches apart, in a margin of at most `room` inches.
name_size <- function(names, pitch, room) {
  size_to_fit(names, room, max(0.4, min(0.85, 1.15 * pitch / margin_line())))
}
