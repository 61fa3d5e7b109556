# Running the volefit program, and writing what it reads.

# The program writes a result with either of these exit codes.
exit_done <- 0
exit_not_converged <- 3

program <- function() {
  path <- getOption("volefit.path", Sys.getenv("VOLEFIT", unname(Sys.which("volefit"))))
  if (!nzchar(path)) {
    stop("The volefit program was not found. Put it on the PATH, or set options(volefit.path = ...).", call. = FALSE)
  }
  path.expand(path)
}

run_program <- function(arguments) {
  said <- tempfile()
  complaints <- tempfile()
  on.exit(unlink(c(said, complaints)))
  status <- system2(program(), shQuote(arguments), stdout = said, stderr = complaints)
  if (!status %in% c(exit_done, exit_not_converged)) {
    lines <- sub("^error: ", "", readLines(complaints, encoding = "UTF-8"))
    stop(paste(lines, collapse = "\n"), call. = FALSE)
  }
  list(answers = readLines(said, encoding = "UTF-8"), converged = status == exit_done)
}

flags <- function(options) {
  all_named <- !is.null(names(options)) && all(nzchar(names(options)))
  if (length(options) > 0 && !all_named) {
    stop("Name every option, as in years = \"1953-1996\".", call. = FALSE)
  }
  unlist(Map(flag_words, names(options), options), use.names = FALSE)
}

# summer_length = 0.5 becomes --summer-length 0.5, TRUE a bare flag, and a vector repeats its option.
flag_words <- function(name, value) {
  flag <- paste0("--", gsub("_", "-", name))
  if (isTRUE(value)) {
    return(flag)
  }
  if (is.logical(value) || length(value) == 0) {
    return(character())
  }
  rbind(flag, as_text(value))
}

as_text <- function(x) {
  text <- if (is.numeric(x)) sprintf("%.15g", x) else as.character(x)
  enc2utf8(text)
}

# Written by hand, since write.csv mangles names that the locale lacks.
write_census <- function(data) {
  file <- file.path(tempfile(), "data-frame.csv")
  dir.create(dirname(file))
  header <- paste(quoted(names(data)), collapse = ",")
  columns <- unname(lapply(data, column_cells))
  rows <- do.call(paste, c(columns, sep = ","))
  writeLines(c(header, rows), file, useBytes = TRUE)
  file
}

column_cells <- function(column) {
  cells <- quoted(column)
  if (!is.numeric(column)) {
    return(cells)
  }
  # A fourth decimal keeps 1.234 from being read as 1,234.
  sub("(\\.[0-9]{3})\"$", "\\10\"", cells)
}

quoted <- function(x) {
  escaped <- gsub("\"", "\"\"", as_text(x), fixed = TRUE)
  ifelse(is.na(x), "", paste0("\"", escaped, "\""))
}
