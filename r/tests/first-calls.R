# Calls written for the first package must keep working, with the command line's own numbers.
program <- Sys.getenv("VOLEFIT")
if (nzchar(program)) {
  direct <- function(...) {
    arguments <- c(..., "--json", "--no-report", "--out", tempfile())
    json <- system2(program, shQuote(arguments), stdout = TRUE, stderr = FALSE)
    jsonlite::parse_json(paste(json, collapse = "\n"))$results[[1]]
  }

  folder <- tempfile()
  design <- c("--site-counts", "2", "--durations", "15")
  system2(program, c("simulate", "predator", design, "--no-report", "--out", folder), stdout = FALSE)
  file <- file.path(folder, "census.csv")
  census <- read.csv(file)

  priors <- c("w1=normal(-0.5,0.5)", "s2=normal(0,0.5)")
  fitted <- suppressWarnings(volefit::fit(census, seed = 3, prior = priors, no_report = TRUE))
  expected <- direct("fit", file, "--seed", "3", "--prior", priors[1], "--prior", priors[2])
  stopifnot(
    abs(fitted$parameters$mean[fitted$parameters$parameter == "w1"] - expected$parameters$w1$mean) < 1e-12,
    abs(mean(fitted$draws$w1) - expected$parameters$w1$mean) < 1e-12,
    fitted$probabilities$probability[fitted$probabilities$name == "cyclic"] == expected$probabilities$cyclic
  )
  if (requireNamespace("bayesplot", quietly = TRUE)) {
    stopifnot(inherits(bayesplot::mcmc_trace(fitted$draws, pars = "w1"), "ggplot"))
  }

  census$site <- ifelse(census$site == census$site[1], "007", "NA")
  tested <- suppressWarnings(volefit::test(census, no_report = TRUE))
  expected <- direct("test", file)
  stopifnot(
    tested$verdict == expected$verdict,
    tested$scenarios$log_evidence[1] == expected$scenarios$predator$log_evidence,
    setequal(tested$abundance$site, c("007", "NA"))
  )

  census$count[3] <- -4
  stopifnot(grepl("line 4", tryCatch(volefit::fit(census), error = conditionMessage)))
}
