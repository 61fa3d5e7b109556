\name{coef.volefit}
\alias{coef.volefit}
\alias{confint.volefit}
\alias{nobs.volefit}
\alias{tidy.volefit}
\alias{glance.volefit}
\alias{as_draws_df.volefit}
\alias{as_draws.volefit}
\encoding{UTF-8}
\title{Estimates, intervals and draws}
\description{
Estimates are posterior medians, or those of least squares if that was the \code{method}. With several populations,
each name carries its species, group or years, as in \code{s1[bank vole]}.
}
\usage{
\method{coef}{volefit}(object, ...)
\method{confint}{volefit}(object, parm, level = 0.95, ...)
\method{nobs}{volefit}(object, ...)
\method{tidy}{volefit}(x, conf.int = TRUE, conf.level = 0.95, ...)
\method{glance}{volefit}(x, ...)
\method{as_draws_df}{volefit}(x, variable = NULL, ...)
\method{as_draws}{volefit}(x, ...)
}
\arguments{
  \item{object, x}{A result of \code{\link{fit}}.}
  \item{parm, variable}{Names of parameters. \code{s1} stands for s1 in every population.}
  \item{level, conf.level}{The probability in the central interval. Least squares has only 0.95, and so have the few
    quantities that are not among the draws.}
  \item{conf.int}{Whether to give the intervals.}
  \item{...}{Not used.}
}
\details{
The draws of a linear model carry \code{period} and \code{damping}, which are \code{NA} in a draw that does not cycle.
Summarise them with \code{na.rm = TRUE}. \pkg{bayesplot} refuses any \code{NA}, so choose a \code{variable} for it, or give
it \code{x$draws}. The period that the report quotes is \code{visible_period}, which leaves out waves that fade fast.

Several populations' draws are thinned to the fewest. They are independent fits, so a row pairs them by chance.
}
\value{
\code{coef} gives a named vector and \code{confint} a matrix. \pkg{broom}'s \code{tidy} gives a row for each parameter,
or another analysis's main table, and \code{glance} a row for each population. \code{nobs} counts the censuses.
}
\examples{
if (has_program()) {
  lynx_fit <- fit(lynx, no_report = TRUE)
  coef(lynx_fit)
  confint(lynx_fit, "period", level = 0.9)
}
}
