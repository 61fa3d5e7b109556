\name{criteria}
\alias{criteria}
\encoding{UTF-8}
\title{Map published coefficients onto mechanisms}
\description{
Says whether a predator or vegetation could give four seasonal coefficients. It is no verdict: with the census itself,
use \code{\link{test}}.
}
\usage{
criteria(data = NULL, ..., out = tempfile("volefit"))
}
\arguments{
  \item{data}{A data frame or file with the columns s1, s2, w1 and w2, in place of those options.}
  \item{...}{The options below.}
  \item{out}{The folder for the report, its figures and its tables. By default it lasts as long as the R session.}
}
\value{
A \link[=volefit-result]{result} with each of the \code{criteria} and its margin or probability, and the mechanisms' \code{coefficients}.
}
\examples{
if (has_program()) {
  criteria(s1 = -0.5, s2 = -0.2, w1 = -0.7, w2 = -0.3)
}
}
% The rest is written from the options' declarations, by the tests with VOLEFIT_UPDATE=1.
\section{Options}{
\subsection{The coefficients}{\describe{
  \item{\code{s1}}{Direct density dependence in summer.}
  \item{\code{s2}}{Delayed density dependence in summer.}
  \item{\code{w1}}{Direct density dependence in winter.}
  \item{\code{w2}}{Delayed density dependence in winter.}
  \item{\code{s1_se}}{The standard error of s1. With all four, criteria get probabilities.}
  \item{\code{s2_se}}{The standard error of s2.}
  \item{\code{w1_se}}{The standard error of w1.}
  \item{\code{w2_se}}{The standard error of w2.}
}}
\subsection{The model}{\describe{
  \item{\code{summer_length}}{The summer's share of the year. [default: 0.4]}
}}
\subsection{Computing}{\describe{
  \item{\code{seed}}{The random seed. [default: 1]}
}}
\subsection{Reading the file}{\describe{
  \item{\code{sheet}}{The workbook's sheet, by name or number.}
  \item{\code{encoding}}{The text's encoding, such as windows-1252 or shift_jis. [default: found from the file]}
}}
\subsection{Running and saving}{\describe{
  \item{\code{threads}}{Threads to use. The numbers do not depend on it. [default: every core]}
  \item{\code{figure_width}}{The width of the figures' files, such as 85 for one column. Their text keeps its size. [default: 174]}
  \item{\code{dpi}}{The resolution of the PNG figures, in dots per inch. [default: 300]}
  \item{\code{no_report}}{Write the numbers alone, with no report or figures.}
}}
}
