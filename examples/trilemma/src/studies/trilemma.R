library(plm)

rates <- read.csv("inputs/rate.csv")
rates$change <- ave(rates$value, rates$iso3, FUN = function(rate) c(NA, diff(rate)))

months <- subset(read.csv("inputs/world-country-months.csv"), currencyStatus == "own")
months$peg <- as.numeric(months$regime %in% c("fixed", "crawl"))
changeIn <- function(country) rates$change[match(paste(country, months$date), paste(rates$iso3, rates$date))]
months <- na.omit(with(months, data.frame(iso3, date, peg, own = changeIn(iso3), base = changeIn(base))))
# One month of crisis, such as Argentina's in late 2001, would decide the estimate alone.
months <- subset(months, abs(own) < 5)

estimates <- function(model, formula, data) {
  fit <- plm(formula, data, index = c("iso3", "date"), model = "within")
  rows <- coef(summary(fit, vcov = vcovHC(fit, type = "sss", cluster = "group")))
  countries <- pdim(fit)$nT$n
  rbind(
    data.frame(model, term = rownames(rows), estimate = rows[, 1], std.error = rows[, 2],
               p.value = 2 * pt(-abs(rows[, 3]), countries - 1)),
    data.frame(model, term = c("Countries", "Observations"), estimate = c(countries, nobs(fit)),
               std.error = NA, p.value = NA))
}

write.csv(rbind(
  estimates("Pegs", own ~ base, subset(months, peg == 1)),
  estimates("Others", own ~ base, subset(months, peg == 0)),
  estimates("All", own ~ base + base:peg, months)), "estimates.csv", row.names = FALSE)
