\name{volefit-result}
\alias{volefit-result}
\alias{print.volefit}
\alias{summary.volefit}
\alias{print.summary.volefit}
\alias{as.data.frame.volefit}
\alias{update.volefit}
\encoding{UTF-8}
\title{The result of an analysis}
\description{
A list of class \code{volefit}. It holds all its numbers, so it can be kept with \code{saveRDS}.
}
\usage{
\method{print}{volefit}(x, ...)
\method{summary}{volefit}(object, ...)
\method{print}{summary.volefit}(x, digits = 3, ...)
\method{as.data.frame}{volefit}(x, row.names = NULL, optional = FALSE, what = NULL, ...)
\method{update}{volefit}(object, ..., data, out = tempfile("volefit"))
}
\arguments{
  \item{x, object}{A result.}
  \item{...}{For \code{update}, options to add or replace. \code{NULL} takes one away.}
  \item{digits}{Significant digits.}
  \item{row.names, optional}{Not used.}
  \item{what}{One of the tables below. By default it is the analysis's main one, such as a fit's \code{parameters}.}
  \item{data}{Another \link{census}.}
  \item{out}{The folder for the report, its figures and its tables. By default it lasts as long as the R session.}
}
\value{
\code{print} shows the report's first page in brief, and \code{summary} the findings, estimates and cautions.
\code{update} runs the analysis again. A part that does not apply is \code{NULL}:
\item{findings, verdict, cautions, converged}{What can be said, and whether it can be used.}
\item{parameters}{Each posterior summary, with its diagnostics and least-squares estimate.}
\item{probabilities, checks, criteria}{The shares of draws behind the answers, and the checks of the model.}
\item{abundance, forecast}{Observed, fitted and forecast abundance, per unit of effort.}
\item{draws}{For \pkg{bayesplot}. They have no \code{NA}, and several fits are numbered, as in \code{s1[1]}. See also
  \code{\link{as_draws_df.volefit}}.}
\item{mechanisms, scenarios}{From \code{\link{test}}.}
\item{ranking, power, linear_power, coefficients, coverage, series}{From the other analyses.}
\item{census}{The census as it was read.}
\item{answers, folder, json}{The printed lines, the result folder, and all of its results.json.}
}
\seealso{\code{\link{findings}}, \code{\link{report}}, \code{\link{coef.volefit}}, \code{\link{predict.volefit}}, \code{\link{plot.volefit}}}
\examples{
if (has_program()) {
  whole <- fit(lynx, no_report = TRUE)
  later <- update(whole, years = 1880:1934)
  head(as.data.frame(later, what = "checks"))
}
}
