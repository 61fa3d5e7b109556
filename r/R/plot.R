# Which plot to draw, and those of estimates and scores. The report has the figures for a paper.

# Okabe and Ito's, as in the report.
blue <- "#0072B2"
pale_blue <- "#BFDCEC"
green <- "#009E73"
orange <- "#E69F00"

plot_types <- list(
  fit = c("abundance", "parameters", "residuals", "forecast"),
  test = c("mechanisms", "abundance", "parameters"),
  compare = "ranking",
  inspect = "census",
  simulate = "census",
  power = "power",
  criteria = "criteria"
)

plot.volefit <- function(x, type = NULL, variable = NULL, ...) {
  choices <- plot_types[[x$request$command]]
  if (is.null(type)) {
    type <- choices[1]
  }
  if (!is_one_text(type) || !type %in% choices) {
    refuse("`type` must be one of ", paste0("\"", choices, "\"", collapse = ", "), ".")
  }
  switch(type,
    abundance = plot_abundance(x, ...),
    forecast = plot_forecast(x, ...),
    residuals = plot_residuals(x, ...),
    census = plot_census(x, ...),
    parameters = plot_parameters(x, variable, ...),
    mechanisms = plot_mechanisms(x, ...),
    ranking = plot_ranking(x, ...),
    power = plot_power(x, ...),
    criteria = plot_criteria(x, ...)
  )
  invisible(x)
}

# An empty plot. The caller's own titles and limits win over the usual ones.
new_plot <- function(usual, ...) {
  settings <- utils::modifyList(c(list(x = NA, type = "n", las = 1, bty = "l"), usual), list(...))
  do.call(graphics::plot, settings[names(settings) != "main"])
  # On the left, since a legend may be on the right.
  graphics::title(main = settings[["main"]], adj = 0)
}

# A row for each label, from the top, with a dot and any interval.
plot_rows <- function(labels, value, low, high, usual, ...) {
  margins <- graphics::par("mai")
  margins[2] <- max(graphics::strwidth(labels, units = "inches")) + 0.4
  before <- graphics::par(mai = margins)
  on.exit(graphics::par(before))
  rows <- rev(seq_along(labels))
  limits <- range(0, value, low, high, finite = TRUE)
  frame <- list(xlim = limits, ylim = c(0.5, length(rows) + 0.5), yaxt = "n", ylab = "")
  new_plot(utils::modifyList(frame, usual), ...)
  graphics::axis(2, at = rows, labels = labels, las = 1, tick = FALSE)
  graphics::abline(v = 0, col = "grey60", lty = 2)
  graphics::segments(low, rows, high, rows, col = blue, lwd = 2)
  graphics::points(value, rows, pch = 19, col = blue)
}

plot_parameters <- function(x, variable, ...) {
  table <- estimates(x, "plot")
  terms <- terms_of(table, x)
  if (is.null(variable)) {
    is_coefficient <- grepl("^([sw][1-4]|alpha[1-9][0-9]*|[ab]_[sw][12]|effect_.*)$", table$term)
    is_sampled <- table$term %in% names(x$json$results[[1]]$priors)
    variable <- unique(table$term[Find(any, list(is_coefficient, is_sampled, TRUE))])
  }
  shown <- positions_of(variable, terms, "variable")
  table <- table[shown, ]
  usual <- list(xlab = "Estimate, with its 95% interval")
  plot_rows(terms[shown], table$estimate, table$conf.low, table$conf.high, usual, ...)
}

plot_mechanisms <- function(x, ...) {
  table <- x$mechanisms
  labels <- indexed(sprintf("%s (%s)", table$name, table$family), labels_in(table, x))
  usual <- list(xlab = "Probability", xlim = c(0, 1), main = paste("Verdict:", paste(x$verdict, collapse = ", ")))
  plot_rows(labels, table$probability, 0, table$probability, usual, ...)
}

plot_ranking <- function(x, ...) {
  table <- x$ranking
  table$years <- NA
  margin <- 2 * table$difference_se
  usual <- list(xlab = "Forecast score less the best, with two standard errors")
  labels <- indexed(table$model, labels_in(table, x))
  plot_rows(labels, table$difference, table$difference - margin, table$difference + margin, usual, ...)
}

plot_power <- function(x, ...) {
  table <- x$power
  labels <- sprintf("%d x %d", table$sites, table$duration)
  usual <- list(
    xlab = "Share of verdicts that are right; each line runs to the share with the truth left out",
    xlim = c(0, 1),
    main = "Sites x years"
  )
  plot_rows(labels, table$right, table$right_left_out, table$right, usual, ...)
}

plot_criteria <- function(x, ...) {
  table <- x$criteria
  labels <- indexed(paste0(table$scenario, ": ", table$key), labels_in(table, x))
  has_probabilities <- "probability" %in% names(table) && !anyNA(table$probability)
  value <- if (has_probabilities) table$probability else table$margin
  usual <- list(xlab = if (has_probabilities) "Probability that it holds" else "Margin; it holds above 0")
  plot_rows(labels, value, 0, value, usual, ...)
}
