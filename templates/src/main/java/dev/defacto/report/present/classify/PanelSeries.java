package dev.defacto.report.present.classify;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.panel.CountryPanel;
import dev.defacto.classify.panel.PanelYear;
import dev.defacto.classify.panel.YearlyVerdict;
import dev.defacto.report.exhibit.Csv;
import dev.defacto.report.present.CountryYearColumns;
import dev.defacto.work.Lazy;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The verdicts by country, with one row for each year and with one for each month. */
final class PanelSeries {
    private PanelSeries() {}

    static Map<String, Csv> of(CountryPanel panel, List<ClassifyResult> results) {
        List<String> against =
                panel.published().keySet().stream().map("published_"::concat).toList();
        Csv yearly = new Csv(
                CountryYearColumns.HEADER,
                List.of("regime", "anchor", "confidence", "monthsInRegime", "months", "regimeAtEnd"),
                against,
                "base");
        Csv monthly = new Csv(
                CountryYearColumns.HEADER, List.of("month", "date", "regime", "anchor", "confidence"), against, "base");
        Lazy<List<PanelYear>> years = new Lazy<>(() -> panel.years(results));
        yearly.later(rows -> years.get().forEach(year -> addYear(year, codes(panel, year), rows)));
        monthly.later(rows -> years.get().forEach(year -> addMonths(year, codes(panel, year), rows)));
        return Map.of(CountryYearColumns.SERIES, yearly.quotingFiles(), "country-months", monthly.quotingFiles());
    }

    /** Those of each published classification, by month. */
    private static List<SortedMap<Integer, String>> codes(CountryPanel panel, PanelYear year) {
        return panel.published().values().stream()
                .map(one -> one.of(year.place()))
                .toList();
    }

    private static void addYear(PanelYear year, List<SortedMap<Integer, String>> codes, Csv csv) {
        List<Object> names = CountryYearColumns.of(year.place());
        List<String> usual = codes.stream()
                .map(months -> months.isEmpty() ? "" : YearlyVerdict.commonest(List.copyOf(months.values())))
                .toList();
        YearlyVerdict verdict = year.verdict();
        if (verdict == null) {
            csv.row(names, null, null, null, 0, 0, null, usual, year.base());
        } else {
            csv.row(
                    names,
                    verdict.regime(),
                    verdict.anchor(),
                    verdict.confidence(),
                    ClassifySeries.monthsOf(verdict),
                    usual,
                    year.base());
        }
    }

    private static void addMonths(PanelYear year, List<SortedMap<Integer, String>> codes, Csv csv) {
        Csv.Written names = Csv.written(CountryYearColumns.of(year.place()));
        for (PanelYear.Month own : year.months()) {
            YearMonth month = own.month();
            List<String> published = codes.stream()
                    .map(months -> months.getOrDefault(month.getMonthValue(), ""))
                    .toList();
            csv.row(
                    names,
                    month,
                    month.atEndOfMonth(),
                    own.regime(),
                    own.anchor(),
                    own.confidence(),
                    published,
                    own.base());
        }
    }
}
