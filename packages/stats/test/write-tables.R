# Writes tables of made-up counts into a folder, in every way that R has. NAME.expected has the cells
# of each table, one a line, and NAME--WAY.txt is that table written in one way.
folder <- commandArgs(TRUE)[1]
set.seed(11)
make <- function(...) {
  levels <- list(...)
  as.table(array(sample(3:140, prod(lengths(levels)), TRUE), lengths(levels), levels))
}
tables <- list(
  plain = make(arm = c("drug", "placebo"), outcome = c("good", "fair", "poor")),
  square = make(smoker = c("yes", "no"), ill = c("yes", "no")),
  years = make(site = c("north", "south", "east"), year = 2019:2021),
  codes = make(grade = 1:3, score = 1:4),
  doses = make(dose = c(0, 10, 50), week = c(5, 10, 20)),
  words = make(group = c("Group 1", "Group 2", "new drug"), answer = c("not at all", "a little", "very much")),
  freq = make(user = c("ann", "bo", "cy"), use = c("Rare", "Freq", "Never")),
  wide = make(sex = c("f", "m", "x"), district = paste0("district", 1:19)),
  three = make(arm = c("a", "b"), sex = c("f", "m"), out = c("lo", "mid", "hi")),
  numbered = make(dose = c(10, 20), year = 2019:2021, centre = 1:3),
  spaced = make(hair = c("dark brown", "red"), eye = c("light blue", "green"), age = c("under 30", "30 or more")),
  broad = make(sex = c("f", "m"), district = paste0("district", 1:11), wave = c("first", "second")),
  four = make(class = c("1st", "2nd", "crew"), sex = c("m", "f"), age = c("child", "adult"), saved = c("no", "yes"))
)

observations <- function(t) {
  d <- as.data.frame(t)
  o <- d[rep(seq_len(nrow(d)), d$Freq), -ncol(d)]
  rownames(o) <- NULL
  o
}
frames <- list(
  csv = function(d) write.csv(d),
  "csv-no-row-names" = function(d) write.csv(d, row.names = FALSE),
  "csv-no-quotes" = function(d) write.csv(d, quote = FALSE),
  csv2 = function(d) write.csv2(d),
  table = function(d) write.table(d),
  tabs = function(d) write.table(d, sep = "\t", quote = FALSE, col.names = NA),
  kable = function(d) print(knitr::kable(d)),
  "kable-simple" = function(d) print(knitr::kable(d, "simple")),
  "kable-rst" = function(d) print(knitr::kable(d, "rst")),
  print = function(d) print(d)
)
whole <- list(
  print = function(t) print(t),
  "print-narrow" = function(t) { old <- options(width = 30); print(t); options(old) },
  "print-margins" = function(t) print(addmargins(t)),
  "print-no-names" = function(t) { names(dimnames(t)) <- rep("", length(dim(t))); print(t) },
  "print-array" = function(t) { names(dimnames(t)) <- NULL; print(unclass(t)) },
  "print-knitr" = function(t) writeLines(paste("##", capture.output(print(t)))),
  xtabs = function(t) print(xtabs(Freq ~ ., as.data.frame(t))),
  ftable = function(t) print(ftable(t)),
  "ftable-by-first" = function(t) print(ftable(t, row.vars = 1)),
  "ftable-margins" = function(t) print(ftable(addmargins(t))),
  "ftable-written" = function(t) write.ftable(ftable(t)),
  "ftable-row-compact" = function(t) print(ftable(t), method = "row.compact"),
  "ftable-col-compact" = function(t) print(ftable(t), method = "col.compact"),
  "ftable-compact" = function(t) print(ftable(t), method = "compact")
)

for (name in names(tables)) {
  t <- tables[[name]]
  path <- function(way, ending = "txt") file.path(folder, paste0(name, "--", way, ".", ending))
  save <- function(way, write, x) { sink(path(way)); write(x); sink() }
  write.table(as.data.frame(t), file.path(folder, paste0(name, ".expected")),
    sep = "\t", quote = FALSE, row.names = FALSE, col.names = FALSE)
  for (way in names(whole)) save(way, whole[[way]], t)
  for (way in names(frames)) {
    save(paste0("long-", way), frames[[way]], as.data.frame(t))
    if (way %in% c("csv", "csv-no-row-names", "table", "tabs")) save(paste0("rows-", way), frames[[way]], observations(t))
    if (length(dim(t)) == 2) save(paste0("grid-", way), frames[[way]], as.data.frame.matrix(t))
  }
  openxlsx::write.xlsx(as.data.frame(t), path("long", "xlsx"))
  if (length(dim(t)) == 2) openxlsx::write.xlsx(as.data.frame.matrix(t), path("grid", "xlsx"), rowNames = TRUE)
}
openxlsx::write.xlsx(list(notes = data.frame(a = "see next"), data = as.data.frame(tables$plain)), file.path(folder, "sheets.xlsx"))
