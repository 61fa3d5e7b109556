\name{predict.volefit}
\alias{predict.volefit}
\alias{fitted.volefit}
\alias{residuals.volefit}
\encoding{UTF-8}
\title{Fitted abundance, residuals and forecasts}
\description{
Each is a data frame that names its sites and times. Its rows are not in the order of your data, so join them with
\code{merge}.
}
\usage{
\method{fitted}{volefit}(object, ...)
\method{residuals}{volefit}(object, type = c("growth", "response"), ...)
\method{predict}{volefit}(object, n.ahead = NULL, type = c("abundance", "catch"), ...,
  forecast = n.ahead)
}
\arguments{
  \item{object}{A Bayesian result of \code{\link{fit}}.}
  \item{type}{For residuals: the log \code{"growth"} that the model did not expect, averaged over sites, as in the report;
    or the \code{"response"}, observed less fitted. For forecasts: true \code{"abundance"}, or the \code{"catch"} if every
    site is trapped as it last was.}
  \item{n.ahead, forecast}{Years to forecast. By default it is the fit's own \code{forecast}, or else 3. Unless the fit
    has that forecast already, it is run again with the same seed.}
  \item{...}{Not used.}
}
\value{
Medians, with 95\% intervals in \code{q025} and \code{q975}. Abundance is per unit of effort. Dated censuses have a
\code{date} of class \code{Date}.
}
\examples{
if (has_program()) {
  lynx_fit <- fit(lynx, forecast = 3, no_report = TRUE)
  head(fitted(lynx_fit))
  predict(lynx_fit)
}
}
