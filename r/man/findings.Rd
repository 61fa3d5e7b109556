\name{findings}
\alias{findings}
\encoding{UTF-8}
\title{The report's answers, as a table}
\description{
A row for each question that was asked of each population.
}
\usage{
findings(x)
}
\arguments{
  \item{x}{A result of \code{\link{fit}}, \code{\link{test}} or \code{\link{compare}}.}
}
\value{
A data frame.
\item{species, group, years}{The population, or \code{NA}.}
\item{finding, question}{A key such as \code{cycle}, and its question in words.}
\item{answer}{Mostly \code{yes}, \code{probably}, \code{unknown}, \code{probably-not} or \code{no}. Quote this, and not the
  probability alone: a trend or a failed check can make a high probability \code{unknown}.}
\item{probability}{For the stronger season, that the likelier one is the stronger.}
\item{estimate, lower, upper}{The period of a cycle, if there is one, or the year of a change, with its interval.}
\item{note}{The years in which the answer holds, or the way that least squares leans.}
}
\examples{
if (has_program()) {
  findings(fit(lynx, no_report = TRUE))
}
}
