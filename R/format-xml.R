# XML, which xml2 parses.

# In the path, "{edge}" is an element of that name with any prefix.
xml_all <- function(x, path) {
  xml2::xml_find_all(x, gsub("[{](\\w+)[}]", "*[local-name() = '\\1']", path), character())
}

# A row for each element: its `name`, its `parent`, its `text`, and some `attributes` or NA. xml2
# takes a call in R for each element, so they are cut from the document as it writes it out. There
# every value stands in double quotes, and an angle bracket is always part of a tag.
xml_elements <- function(document, attributes) {
  text <- as.character(xml_all(document, "/*")[[1]], options = character())
  text <- gsub_bytes("(?s)<(?:!--.*?--|[?].*?[?])>", "", text)
  tags <- find_tokens("<(?!/)(?:[^ />:]++:)?\\K[^ />]+", text)
  closed <- findInterval(tags$at, gregexpr("/(?<=</)|/>", text, perl = TRUE, useBytes = TRUE)[[1]])
  decode <- if (has_bytes(text, "&")) decode_entities else identity
  column <- function(pattern) {
    found <- find_tokens(pattern, text)
    replace(rep(NA_character_, length(closed)), findInterval(found$at, tags$at), decode(found$text))
  }
  patterns <- sprintf(" %s=\"\\K[^\"]*+(?=[^<>]*+>)", attributes)
  columns <- lapply(c("<[^/>]++[^>]*+(?<!/)>\\K[^<]+", patterns), column)
  names(columns) <- c("text", attributes)
  c(columns, list(name = tags$text, parent = parents_of(seq_along(closed) - closed)))
}

# Those of HTML, such as "&auml;", which include those of XML.
decode_entities <- function(text) {
  at <- which(grepl_bytes("&#?\\w+;", text))
  escaped <- gsub_bytes("<", "&lt;", gsub_bytes("&(?!#?\\w+;)", "&amp;", text[at]))
  page <- charToRaw(paste0("<p>", escaped, "</p>", collapse = ""))
  replace(text, at, xml2::xml_text(xml_all(xml2::read_html(page, "UTF-8"), "//{p}")))
}
