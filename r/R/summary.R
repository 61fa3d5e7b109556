# A result in words and tables.

print.volefit <- function(x, ...) {
  writeLines(x$answers)
  invisible(x)
}

main_tables <- c(
  fit = "parameters", test = "mechanisms", compare = "ranking", inspect = "census", power = "power",
  criteria = "criteria", simulate = "census"
)

as.data.frame.volefit <- function(x, row.names = NULL, optional = FALSE, what = NULL, ...) {
  tables <- names(Filter(is.data.frame, unclass(x)))
  if (is.null(what)) {
    what <- main_tables[[x$request$command]]
  }
  if (!is_one_text(what) || !what %in% tables) {
    choices <- if (length(tables) > 0) paste(tables, collapse = ", ") else "none"
    refuse("`what` must name a table of this result. It has ", choices, ".")
  }
  if (what == "draws") draws_table(x) else x[[what]]
}

summary.volefit <- function(object, ...) {
  chkDots(...)
  table <- switch(object$request$command,
    fit = suppressWarnings(estimates(object, "summary")),
    test = object$mechanisms[names(object$mechanisms) != "description"],
    inspect = object$coverage,
    simulate = NULL,
    as.data.frame(object)
  )
  structure(class = "summary.volefit", list(
    command = object$request$command,
    answers = object$answers,
    converged = object$converged,
    about = glance.volefit(object),
    findings = object$findings,
    table = if (!is.null(table)) without_blank_keys(table),
    cautions = object$cautions
  ))
}

table_titles <- c(
  fit = "Estimates, with 95% intervals",
  test = "Mechanisms",
  compare = "Forecast scores"
)

print.summary.volefit <- function(x, digits = 3, ...) {
  if (is.null(x$findings)) {
    writeLines(x$answers)
  } else {
    print_findings(x, digits)
  }
  if (length(x$cautions) > 0) {
    writeLines(c("", "Cautions:", strwrap(paste("*", x$cautions), exdent = 2)))
  }
  invisible(x)
}

print_findings <- function(x, digits) {
  if (!x$converged) {
    writeLines(c("The fit has not converged, so these numbers should not be used.", ""))
  }
  about <- names(x$about) %in% c(population_columns, "model", "observation", "sites", "nobs")
  print(x$about[about], row.names = FALSE)
  writeLines(c("", "Findings:", finding_lines(x$findings)))
  writeLines(c("", paste0(table_titles[[x$command]], ":")))
  print(for_reading(x$table, digits), row.names = FALSE)
}

answer_words <- c(
  "unknown" = "the data cannot tell",
  "probably-not" = "probably not",
  "dies_out" = "it dies out",
  "passed-checks" = "it passed its checks",
  "with-cautions" = "mind the cautions",
  "first-look" = "it is only a first look",
  "not-converged" = "it has not converged"
)

finding_lines <- function(found) {
  text_if <- function(value, text) ifelse(is.na(value), "", text)
  in_words <- ifelse(found$answer %in% names(answer_words), answer_words[found$answer], found$answer)
  is_effect <- startsWith(found$finding, "effect_")
  question <- ifelse(is_effect, paste0(found$finding, ": ", found$question), found$question)
  has_period <- found$finding == "cycle" & found$answer %in% affirming
  period <- sprintf(", period %.1f years (%.1f to %.1f)", found$estimate, found$lower, found$upper)
  year <- sprintf(", about %.0f (%.0f to %.0f)", found$estimate, found$lower, found$upper)
  lines <- paste0(
    "  ", format(question), " ", in_words,
    text_if(found$probability, sprintf(" (%s)", percent(found$probability))),
    text_if(found$estimate, ifelse(has_period, period, "")),
    text_if(found$estimate, ifelse(found$finding == "changed", year, "")),
    text_if(found$note, paste0(", ", found$note))
  )
  populations <- apply(found[population_columns], 1, function(names) paste(names[!is.na(names)], collapse = ", "))
  starts_population <- nzchar(populations) & populations != c("", utils::head(populations, -1))
  ifelse(starts_population, paste0(populations, "\n", lines), lines)
}

# A share of draws is never certainty, so it is never rounded to 0 or 100.
percent <- function(probability) {
  text <- sprintf("%.0f%%", 100 * probability)
  text[which(probability > 0.99)] <- "over 99%"
  text[which(probability < 0.01)] <- "under 1%"
  text
}

# Each number on its own, or one huge estimate would turn its whole column to powers of ten.
for_reading <- function(table, digits) {
  readable <- function(column, name) {
    if (!is.double(column)) {
      return(ifelse(is.na(column), "", as.character(column)))
    }
    text <- switch(name,
      rhat = sprintf("%.3f", column),
      ess = sprintf("%.0f", column),
      vapply(column, format, character(1), digits = digits, scientific = 3)
    )
    ifelse(is.na(column), "", text)
  }
  table[] <- Map(readable, table, names(table))
  table
}
