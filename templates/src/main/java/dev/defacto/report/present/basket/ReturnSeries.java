package dev.defacto.report.present.basket;

import dev.defacto.basket.BasketResult;
import dev.defacto.basket.BasketReturns;
import dev.defacto.data.Nations;
import dev.defacto.report.exhibit.Csv;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The returns of a basket's regressions, each with its period. */
final class ReturnSeries {
    private ReturnSeries() {}

    static Csv of(BasketReturns returns, List<BasketResult> results) {
        List<String> terms = returns.parts().stream()
                .flatMap(part -> part.regressors().keySet().stream())
                .distinct()
                .toList();
        Csv csv = new Csv(
                List.of("currency", "iso3", "numeraire", "measure", "date", "day", "period", "from", "to", "change"),
                terms);
        for (int r = 0; r < results.size(); r++) {
            BasketResult result = results.get(r);
            BasketReturns.Part part = returns.parts().get(r);
            List<String> names = List.of(
                    result.currency(),
                    Nations.codeOfIssuer(result.currency()).orElse(""),
                    result.numeraire(),
                    part.measure());
            List<BasketResult.Segment> periods = result.segments();
            for (int t = 0, period = 0; t < part.returns().size(); t++) {
                LocalDate date = part.returns().date(t);
                period += date.isAfter(periods.get(period).to()) ? 1 : 0;
                List<@Nullable Double> regressors = new ArrayList<>();
                for (String term : terms) {
                    double[] column = part.regressors().get(term);
                    regressors.add(column == null ? null : column[t]);
                }
                csv.row(
                        names,
                        LocalDate.ofEpochDay(part.ends()[t]),
                        date,
                        period + 1,
                        periods.get(period).from(),
                        periods.get(period).to(),
                        part.returns().values()[t],
                        regressors);
            }
        }
        return csv;
    }
}
