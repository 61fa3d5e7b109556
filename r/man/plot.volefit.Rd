\name{plot.volefit}
\alias{plot.volefit}
\encoding{UTF-8}
\title{Plot a result}
\description{
A quick look, in base graphics. The result's folder has the figures for a paper.
}
\usage{
\method{plot}{volefit}(x, type = NULL, variable = NULL, ...)
}
\arguments{
  \item{x}{A result.}
  \item{type}{For a fit, \code{"abundance"}, \code{"parameters"}, \code{"residuals"} or \code{"forecast"}. For a test,
    \code{"mechanisms"}, \code{"abundance"} or \code{"parameters"}. The first is the default. Other analyses have one plot.}
  \item{variable}{Which parameters to show.}
  \item{...}{Such as \code{main} or \code{ylim}, for \code{\link[graphics]{plot.default}}.}
}
\details{
Bands and lines are 95\% intervals unless the axis says otherwise. With several sites, the band is their geometric mean.
}
\value{
The result, invisibly.
}
\examples{
if (has_program()) {
  lynx_fit <- fit(lynx, no_report = TRUE)
  plot(lynx_fit)
  plot(lynx_fit, "parameters")
}
}
