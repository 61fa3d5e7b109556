\name{fit}
\alias{fit}
\alias{test}
\alias{print.volefit}
\title{Fit a census, or test predator against vegetation}
\description{Runs \command{volefit fit} or \command{volefit test}. The program is found by
\code{options(volefit.path = )}, the variable \env{VOLEFIT}, or the \env{PATH}.}
\usage{
fit(data, ..., out = tempfile("volefit"))
test(data, ..., out = tempfile("volefit"))
}
\arguments{
  \item{data}{A data frame with columns such as site, year, season, count and effort, or the path of a file.}
  \item{...}{The command's options, with underscores for hyphens:
    \code{years = "1953-1996"}, \code{no_report = TRUE}. A vector repeats its option.}
  \item{out}{The result folder, which holds report.pdf.}
}
\value{
A list with the data frames \code{parameters}, \code{probabilities}, \code{checks}, \code{scenarios},
\code{abundance} and \code{forecast}, each \code{NULL} where it does not apply; \code{draws}, for \pkg{posterior} and
\pkg{bayesplot}; \code{verdict}; \code{converged}; \code{answers}; \code{folder}; and \code{json}, the whole result.
Cautions come as warnings, and refused input as an error.
}
\examples{
\dontrun{
lynx_fit <- fit(data.frame(year = 1821:1934, count = as.numeric(lynx)))
bayesplot::mcmc_intervals(lynx_fit$draws, pars = c("alpha1", "alpha2"))
}
}
