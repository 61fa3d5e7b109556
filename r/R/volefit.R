fit <- function(data, ..., out = tempfile("volefit")) analyse("fit", data, list(...), out)

test <- function(data, ..., out = tempfile("volefit")) analyse("test", data, list(...), out)

print.volefit <- function(x, ...) {
  writeLines(x$answers)
  invisible(x)
}

analyse <- function(command, data, options, out) {
  file <- if (is.data.frame(data)) write_census(data) else path.expand(data)
  said <- tempfile()
  complaints <- tempfile()
  on.exit(unlink(c(said, complaints, if (is.data.frame(data)) dirname(file)), recursive = TRUE))
  status <- system2(program(), shQuote(c(command, file, flags(options), "--out", path.expand(out))), stdout = said, stderr = complaints)
  if (!status %in% c(0, 3)) stop(paste(sub("^error: ", "", readLines(complaints, encoding = "UTF-8")), collapse = "\n"), call. = FALSE)

  stored <- jsonlite::read_json(file.path(out, "results.json"))
  for (caution in stored$warnings) warning(caution, call. = FALSE)
  draws <- read_table(out, "draws.csv")
  structure(class = "volefit", list(
    answers = readLines(said, encoding = "UTF-8"),
    converged = status == 0,
    parameters = read_table(out, "summary.csv"),
    probabilities = by_population(stored, "probabilities", function(name, value) list(name = name, probability = value)),
    checks = by_population(stored, "checks", function(name, check) list(statistic = name, observed = check$observed, p_value = check$p_value)),
    scenarios = by_population(stored, "scenarios", function(name, one) list(scenario = name, log_evidence = one$log_evidence, mcse = one$mcse)),
    verdict = unlist(lapply(stored$results, `[[`, "verdict")),
    abundance = read_table(out, "abundance.csv"),
    forecast = read_table(out, "forecast.csv"),
    draws = if (!is.null(draws) && requireNamespace("posterior", quietly = TRUE)) posterior::as_draws_df(draws) else draws,
    folder = out,
    json = stored
  ))
}

program <- function() {
  path <- getOption("volefit.path", Sys.getenv("VOLEFIT", unname(Sys.which("volefit"))))
  if (!nzchar(path)) stop("The volefit program was not found. Put it on the PATH, or set options(volefit.path = ...).", call. = FALSE)
  path.expand(path)
}

# summer_length = 0.5 becomes --summer-length 0.5, TRUE a bare flag, and a vector repeats its option.
flags <- function(options) {
  if (length(options) && (is.null(names(options)) || !all(nzchar(names(options))))) stop("Name every option, as in years = \"1953-1996\".", call. = FALSE)
  unlist(use.names = FALSE, Map(function(name, value) {
    flag <- paste0("--", gsub("_", "-", name))
    if (is.logical(value)) flag[isTRUE(value)] else if (length(value)) rbind(flag, as_text(value))
  }, names(options), options))
}

as_text <- function(x) enc2utf8(if (is.numeric(x)) sprintf("%.15g", x) else as.character(x))

# Written by hand, since write.csv mangles names that the locale lacks.
write_census <- function(data) {
  file <- file.path(tempfile(), "data-frame.csv")
  dir.create(dirname(file))
  quoted <- function(x) ifelse(is.na(x), "", paste0("\"", gsub("\"", "\"\"", as_text(x), fixed = TRUE), "\""))
  # A fourth decimal keeps 1.234 from being read as 1,234.
  cells <- lapply(data, function(x) if (is.numeric(x)) sub("(\\.[0-9]{3})\"$", "\\10\"", quoted(x)) else quoted(x))
  writeLines(c(paste(quoted(names(data)), collapse = ","), do.call(paste, c(unname(cells), sep = ","))), file, useBytes = TRUE)
  file
}

# Names such as 007 and NA stay text.
read_table <- function(folder, name) {
  path <- file.path(folder, name)
  if (!file.exists(path)) return(NULL)
  table <- utils::read.csv(path, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8")
  text <- names(table) %in% c("site", "species", "group", "years", "census", "parameter")
  table[text] <- lapply(table[text], function(x) sub("^'(?=[' ]*[-=+@])", "", x, perl = TRUE))
  table[!text] <- lapply(table[!text], utils::type.convert, as.is = TRUE)
  table
}

by_population <- function(stored, key, row) {
  or_na <- function(x) if (is.null(x)) NA else x
  do.call(rbind, unlist(recursive = FALSE, lapply(stored$results, function(result) {
    unname(Map(function(name, value) {
      as.data.frame(lapply(c(list(species = result$species, group = result$group, years = result$years), row(name, value)), or_na), stringsAsFactors = FALSE)
    }, names(result[[key]]), result[[key]]))
  })))
}
