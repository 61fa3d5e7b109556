# What page one says, as a table.

questions <- c(
  regulated = "Is it regulated?",
  stronger_season = "Which season regulates it more?",
  cycle = "Does it cycle?",
  changed = "Has it changed?",
  feasible = "Are they a resource and its consumer?",
  consumer_harms = "Does the consumer harm the resource?",
  resource_feeds = "Does the resource feed the consumer?",
  skeleton = "What does it do without noise?",
  beats_naive = "Does it beat naive forecasts?"
)

# A period is quoted only with one of these answers on cycles, or it would read as a claim.
affirming <- c("yes", "probably")

findings <- function(x) {
  if (!inherits(x, "volefit")) {
    refuse("`x` must be a result of fit(), test() or compare().")
  }
  need(x, x$findings, "findings", "Use as.data.frame() for its table.")
}

findings_table <- function(stored) {
  of_populations <- by_population(stored, finding_rows)
  rbind(of_populations, table_of(lapply(stored$gradients, gradient_row)))
}

finding_rows <- function(result) {
  found <- result[["findings"]]
  if (is.null(found)) {
    return(list())
  }
  asked <- intersect(names(questions), names(found))
  effects <- names(found$covariates)
  c(
    if (!is.null(result[["verdict"]])) list(verdict_row(result)),
    Map(finding_row, asked, questions[asked], found[asked]),
    Map(finding_row, effects, rep("How is growth when it is high?", length(effects)), found$covariates),
    list(finding_row("trust", "How far can this be trusted?", list(answer = found$trust)))
  )
}

finding_row <- function(name, question, finding) {
  # A cycle has a period, and a change its year. Each comes with an interval.
  period <- finding[["period"]][c("median", "q025", "q975")]
  year <- finding[["year"]][c("likeliest", "earliest", "latest")]
  measure <- if (is.null(period)) year else period
  list(
    finding = name,
    question = question,
    answer = finding$answer,
    probability = as.numeric(null_as_na(finding$probability)),
    estimate = as.numeric(null_as_na(measure[[1]])),
    lower = as.numeric(null_as_na(measure[[2]])),
    upper = as.numeric(null_as_na(measure[[3]])),
    note = note_on(finding)
  )
}

note_on <- function(finding) {
  if (!is.null(finding[["years"]])) {
    ranges <- vapply(finding[["years"]], function(range) paste0(range$first, "-", range$last), character(1))
    return(paste("in", paste(ranges, collapse = " and ")))
  }
  if (!is.null(finding[["return"]])) {
    return(paste("the cycle came back about", finding[["return"]]$likeliest))
  }
  if (!is.null(finding[["estimates"]])) {
    return(paste("least squares leans to", finding[["estimates"]]))
  }
  NA_character_
}

verdict_row <- function(result) {
  verdict <- result[["verdict"]]
  question <- if (is.null(result[["comparison"]])) "Which mechanism fits best?" else "Which model forecasts best?"
  finding_row("verdict", question, list(answer = verdict, probability = result$library$families[[verdict]]))
}

gradient_row <- function(gradient) {
  row <- finding_row("gradient", "Does it change along the gradient?", list(answer = gradient$answer))
  c(population_of(list(species = gradient$species)), row)
}
