# From a file's bytes to UTF-8 text whose lines end in "\n". The text is handled as bytes until it
# is split into cells, so the locale plays no role.

decode_text <- function(bytes, request) {
  if (!is.null(request$encoding) && length(bytes) > 0) {
    # Byte ff is no part of UTF-8, so it can stand for whatever does not convert.
    fault <- rawToChar(as.raw(255))
    bytes <- iconv(list(bytes), request$encoding, "UTF-8", sub = fault, toRaw = TRUE)[[1]]
  }
  refuse(
    request, "It has NUL bytes, and is neither plain text nor a whole workbook.",
    "If it is text, give `encoding = \"UTF-16\"`. Otherwise save it as CSV or .xlsx.",
    when = has_nul(bytes)
  )
  text <- rawToChar(bytes)
  # Within the quotes of a schedule, a carriage return is part of a name.
  kept <- if (grepl_bytes("\\A[^\r\n]{0,30}edge.from.to.[^\r]*?\n", text)) skip_quoted
  text <- if (has_bytes(text, "\r")) gsub_bytes(paste0(kept, "\r\r?\n|\r"), "\n", text) else text
  refuse_line(
    request, if (!validUTF8(text)) which(!validUTF8(lines_of(text))),
    c("is not valid ", request$encoding %||% "UTF-8", "."),
    "Give the file's encoding. Excel in western languages saves `encoding = \"windows-1252\"`."
  )
  # Files that were joined end to end have a byte order mark at each joint.
  if (has_bytes(text, "\ufeff")) gsub_bytes("(?m)^(\\xef\\xbb\\xbf)+", "", text) else text
}

has_nul <- function(bytes) {
  length(grepRaw(as.raw(0), bytes, fixed = TRUE)) > 0
}

lines_of <- function(text) {
  strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]]
}

# On a long text, PCRE is several times faster than `fixed = TRUE`.
has_bytes <- function(text, part) {
  grepl_bytes(paste0("\\Q", part, "\\E"), text)
}

is_ascii <- function(text) {
  !grepl_bytes("[\\x80-\\xff]", text)
}

# An accent may be stored with its letter or after it. Both spell the same name.
compose_accents <- function(names) {
  accented <- !is_ascii(names)
  replace(names, accented, utf8::utf8_normalize(names[accented]))
}

# The answer has the shape of the text.
grepl_bytes <- function(pattern, text) {
  `dim<-`(grepl(pattern, text, perl = TRUE, useBytes = TRUE), dim(text))
}

gsub_bytes <- function(pattern, replacement, text) {
  gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE)
}

# Text from R as UTF-8. Bytes that are no letter are spelled out, as in "<ff>", if `strict`.
as_utf8 <- function(text, strict = TRUE) {
  is_other <- Encoding(text) == "latin1" | (strict & !validUTF8(text))
  text[is_other] <- iconv(enc2utf8(text[is_other]), "UTF-8", "UTF-8", sub = "byte")
  if (length(text) > 0) `Encoding<-`(text, if (strict) "UTF-8" else "bytes") else text
}

matches_of <- function(pattern, text) {
  regmatches(text, gregexpr(pattern, text, perl = TRUE, useBytes = TRUE))[[1]]
}
