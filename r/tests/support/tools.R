# What every test uses. Those that follow it run only where the program is found.
library(volefit)

if (!has_program()) {
  writeLines("Skipped, since the volefit program was not found.")
  quit()
}

quietly <- function(call) suppressMessages(suppressWarnings(call))

same <- function(ours, expected) {
  stopifnot(length(ours) > 0, length(ours) == length(expected))
  stopifnot(isTRUE(all.equal(unname(ours), unname(expected), tolerance = 1e-12)))
}

# The command line's own result, with its folder.
direct <- function(...) {
  folder <- tempfile()
  words <- c(..., "--no-report", "--out", folder)
  system2(volefit:::program(), shQuote(words), stdout = FALSE, stderr = FALSE)
  stored <- jsonlite::read_json(file.path(folder, "results.json"))
  c(stored, list(first = stored$results[[1]], folder = folder))
}

table_in <- function(result, name) read.csv(file.path(result$folder, name), check.names = FALSE)

each <- function(entries, key) sapply(entries, function(entry) if (is.null(entry[[key]])) NA else entry[[key]])

numbers <- function(values) sapply(values, function(value) if (is.null(value)) NA else value)

saved <- function(data) {
  file <- tempfile(fileext = ".csv")
  write.csv(data, file, row.names = FALSE)
  file
}

refuses <- function(call, ...) {
  said <- tryCatch({
    quietly(call)
    "no error"
  }, error = conditionMessage)
  has_words <- vapply(c(...), grepl, logical(1), x = said, fixed = TRUE)
  if (!all(has_words) || grepl("--[a-z]", said)) {
    stop("Unexpected: ", said)
  }
}

# Something is drawn, and the device's settings are left as they were.
draws_plot <- function(...) {
  file <- tempfile(fileext = ".pdf")
  pdf(file)
  on.exit(dev.off())
  dev.control("enable")
  before <- par("mfrow", "mar")
  quietly(plot(...))
  stopifnot(length(recordPlot()[[1]]) > 5, isTRUE(all.equal(before, par("mfrow", "mar"))))
}

few_voles <- simulated_voles[simulated_voles$year < 2008 & simulated_voles$site %in% c("simulated-1", "simulated-2"), ]
