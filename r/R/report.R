# Opening and saving the report.

report_formats <- c("pdf", "html", "docx")

report <- function(x, file = NULL, format = c("pdf", "html", "docx"), open = interactive() && is.null(file)) {
  if (!inherits(x, "volefit")) {
    refuse("`x` must be a result of fit() or another analysis.")
  }
  format <- if (is.null(file)) match.arg(format) else format_of(file)
  path <- file.path(folder_with_report(x), paste0("report.", format))
  if (!is.null(file)) {
    save_copy(path, file)
    path <- file
  }
  path <- normalizePath(path)
  if (open) {
    utils::browseURL(path)
  }
  invisible(path)
}

format_of <- function(file) {
  ending <- if (is_one_text(file)) tolower(tools::file_ext(file)) else ""
  if (!ending %in% report_formats) {
    refuse("`file` must end in .pdf, .html or .docx. To keep the figures and tables too, give the analysis an `out`.")
  }
  ending
}

save_copy <- function(path, file) {
  is_itself <- normalizePath(file, mustWork = FALSE) == normalizePath(path)
  saved <- is_itself || suppressWarnings(file.copy(path, file, overwrite = TRUE))
  if (!saved) {
    refuse(sprintf("`file` \"%s\" cannot be written. Check that its folder exists, and that it is not open.", file))
  }
}

# The result's folder may have no report, be gone, or hold a later run. The report is then drawn from the object.
folder_with_report <- function(x) {
  stored <- file.path(x$folder, "results.json")
  is_own <- file.exists(stored) && identical(readLines(stored, encoding = "UTF-8", warn = FALSE), x$json_text)
  if (is_own && all(file.exists(file.path(x$folder, paste0("report.", report_formats))))) {
    return(x$folder)
  }
  folder <- tempfile("volefit")
  dir.create(folder)
  writeLines(x$json_text, file.path(folder, "results.json"), useBytes = TRUE)
  sizes <- x$request$options[names(x$request$options) %in% c("figure_width", "dpi")]
  require_success(run_program(c("report", folder, flags(sizes))))
  folder
}
