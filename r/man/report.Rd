\name{report}
\alias{report}
\encoding{UTF-8}
\title{Open or save the report}
\description{
The report is drawn again from the result if its folder has none, or is gone.
}
\usage{
report(x, file = NULL, format = c("pdf", "html", "docx"),
  open = interactive() && is.null(file))
}
\arguments{
  \item{x}{A result.}
  \item{file}{Where to save it. Its ending gives the format, and a file of that name is replaced.}
  \item{format}{Which to open, if there is no \code{file}.}
  \item{open}{Whether to open it.}
}
\value{
The path of the report, invisibly.
}
\examples{
if (has_program()) {
  report(fit(lynx), file.path(tempdir(), "lynx.docx"))
}
}
