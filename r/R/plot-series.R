# Plots over time, with a panel for each population.

most_panels <- 3

in_panels <- function(items, draw) {
  if (length(items) > 1) {
    before <- graphics::par(mfrow = c(min(length(items), most_panels), 1), mar = c(4, 5, 2, 1))
    on.exit(graphics::par(before))
  }
  if (length(items) > most_panels && grDevices::dev.interactive()) {
    asked <- grDevices::devAskNewPage(TRUE)
    on.exit(grDevices::devAskNewPage(asked), add = TRUE)
  }
  for (item in items) {
    draw(item)
  }
}

title_of <- function(name) paste(Filter(Negate(is.na), name), collapse = ", ")

# Each unbroken run of censuses gets its own band.
draw_band <- function(times, band, colour = blue, fill = pale_blue) {
  is_known <- !is.na(band$median)
  for (run in split(which(is_known), cumsum(!is_known)[is_known])) {
    outline <- c(band$q025[run], rev(band$q975[run]))
    graphics::polygon(c(times[run], rev(times[run])), outline, col = fill, border = NA)
  }
  graphics::lines(times, band$median, col = colour, lwd = 2)
}

band_of <- function(stored) lapply(stored[c("q025", "median", "q975")], numbers_of)

# A log axis has no zero, so a census that caught nothing is a ring along the bottom.
draw_catches <- function(rows, catches) {
  times <- times_of(rows)
  is_spring <- seasons_of(rows) %in% "spring"
  caught <- which(catches > 0)
  symbols <- ifelse(is_spring, 17, 16)
  colours <- ifelse(is_spring, green, "grey20")
  graphics::points(times[caught], catches[caught], pch = symbols[caught], col = colours[caught], cex = 0.6)
  empty <- which(catches == 0)
  bottom <- graphics::grconvertY(0.02, from = "npc")
  graphics::points(times[empty], rep(bottom, length(empty)), col = orange)

  shown <- c(any(is_spring), any(is_spring), length(empty) > 0)
  if (any(shown)) {
    graphics::legend(
      "bottomright", c("spring", "fall", "nothing caught")[shown],
      pch = c(17, 16, 1)[shown], col = c(green, "grey20", orange)[shown],
      horiz = TRUE, bty = "n", cex = 0.8, inset = c(0, 1), xpd = NA
    )
  }
}

new_log_plot <- function(times, values, unit, title, ...) {
  positive <- values[is.finite(values) & values > 0]
  limits <- if (length(positive) > 0) range(positive) * c(0.7, 1) else c(1, 10)
  usual <- list(xlim = range(times), ylim = limits, log = "y", xlab = "Year", ylab = unit, main = title, yaxt = "n")
  new_plot(usual, ...)
  ticks <- graphics::axTicks(2)
  graphics::axis(2, at = ticks, labels = format(ticks, scientific = FALSE, drop0trailing = TRUE, trim = TRUE))
}

seasons_of <- function(rows) if (is.null(rows[["season"]])) rep(NA, nrow(rows)) else rows$season

times_of <- function(rows) {
  if (!all(is.na(rows$date))) {
    day <- as.POSIXlt(rows$date)
    return(1900 + day$year + day$yday / 365.25)
  }
  share_of_year <- c(spring = 0.25, fall = 0.75)[as.character(seasons_of(rows))]
  rows$year + ifelse(is.na(share_of_year), 0, share_of_year)
}

# With no fitted band, faint lines show the course of each site.
join_sites <- function(rows, catches) {
  times <- times_of(rows)
  for (site in split(order(times), rows$site[order(times)])) {
    graphics::lines(times[site], ifelse(catches[site] > 0, catches[site], NA), col = "grey75")
  }
}

plot_abundance <- function(x, ..., with_forecast = FALSE) {
  warn_unless_converged(x)
  draw <- function(series) {
    stored <- series$entry$abundance
    times <- numbers_of(stored$times)
    band <- if (is.null(stored$region)) stored$sites[[1]]$fitted else stored$region
    ahead <- if (with_forecast) series$entry$forecast
    rows <- series$rows
    values <- c(rows$observed, unlist(band), unlist(ahead$abundance))
    new_log_plot(c(times, unlist(ahead$times)), values, series$entry$data$unit, title_of(series$name), ...)
    if (is.null(band)) {
      join_sites(rows, rows$observed)
    } else {
      draw_band(times, band_of(band))
    }
    if (length(ahead$times) > 0) {
      draw_forecast(numbers_of(ahead$times), band_of(ahead$abundance))
    }
    draw_catches(rows, rows$observed)
  }
  in_panels(series_of(x), draw)
}

draw_forecast <- function(times, band) {
  graphics::segments(times, band$q025, times, band$q975, col = orange)
  graphics::points(times, band$median, type = "o", pch = 15, cex = 0.7, col = orange)
}

plot_forecast <- function(x, ...) {
  if (is.null(x$forecast)) {
    refuse("This fit has no forecast. Make one with update(fit, forecast = 3).")
  }
  plot_abundance(x, ..., with_forecast = TRUE)
}

plot_residuals <- function(x, ...) {
  need_posterior(x, "plot")
  draw <- function(series) {
    rows <- growth_residuals(x, series)
    times <- times_of(rows)
    usual <- list(
      xlim = range(times), ylim = range(rows$q025, rows$q975, finite = TRUE),
      xlab = "Year", ylab = "Unexpected log growth", main = title_of(series$name)
    )
    new_plot(usual, ...)
    graphics::abline(h = 0, col = "grey60", lty = 2)
    graphics::segments(times, rows$q025, times, rows$q975, col = pale_blue, lwd = 2)
    graphics::points(times, rows$residual, pch = 16, cex = 0.7, col = blue)
  }
  in_panels(series_of(x), draw)
}

plot_census <- function(x, ...) {
  census <- need(x, x$census, "plot", "This model makes no census.")
  names <- census[names(census) %in% population_columns]
  titles <- if (length(names) > 0) do.call(paste, c(unname(names), sep = ", ")) else character(nrow(census))
  measure <- intersect(c("count", "density"), names(census))[1]
  has_effort <- measure == "count" && !is.null(census[["effort"]])
  catches <- if (has_effort) census$count / census[["effort"]] else census[[measure]]
  unit <- if (has_effort) "catch per unit effort" else measure
  draw <- function(title) {
    rows <- census[titles == title, ]
    times <- times_of(rows)
    heading <- if (x$request$command == "simulate") paste("Simulated", title) else title
    new_log_plot(times, catches[titles == title], unit, heading, ...)
    join_sites(rows, catches[titles == title])
    draw_catches(rows, catches[titles == title])
  }
  in_panels(unique(titles), draw)
}
