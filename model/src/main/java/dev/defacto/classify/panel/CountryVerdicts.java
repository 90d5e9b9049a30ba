package dev.defacto.classify.panel;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.countries.Tender;
import dev.defacto.data.Detail;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.method.Subject;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The verdicts by country rather than by currency, with one row for each country and year.
 *
 * @param against the IDs of the published classifications
 * @param anchors the results of the anchors that {@code countries: all} leaves out of the analysis, in the study's order
 */
public record CountryVerdicts(
        SampleInfo sample,
        List<String> against,
        @Detail List<Row> rows,
        @Detail List<ClassifyResult> anchors) implements Result {
    /** The suffix of every series that has one row for each country and year. */
    public static final String SERIES = "countries";

    /**
     * A country in a year.
     *
     * @param verdict absent for an anchor that the data cannot classify
     * @param published the country's commonest code of the year, by the ID of each classification that has one
     */
    public record Row(
            String iso3, int year, Tender tender, @Nullable YearlyVerdict verdict, Map<String, String> published) {}

    @Override
    public String currency() {
        return "countries";
    }

    @Override
    public Subject subject() {
        return new Subject(currency(), "Countries");
    }

    @Override
    public int observations() {
        return rows.size();
    }

    @Override
    public List<Warning> cautions() {
        return List.of();
    }

    @Override
    public String summary() {
        return Words.count(rows.size(), "row");
    }
}
