package dev.defacto.report.compose;

import static dev.defacto.report.present.SharedWords.capitalised;

import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.present.Section;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.RichText;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a figure prints for the columns of a series and for their values: the author's labels, or else plain words. */
record SeriesLabels(FigureSpec spec, SeriesRows series, Section<Result> section) {
    /** "Relative volatility" for relativeVolatility or relative_volatility. */
    String column(int column) {
        String name = series.header().get(column);
        String words = Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})")
                .matcher(name.replace('_', ' '))
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
        return spec.labels().getOrDefault(name, name.equals("iso3") ? "Country" : capitalised(words));
    }

    String value(int column, String value) {
        String usual = switch (series.header().get(column)) {
            case "currency" -> section.labels().getOrDefault(value, Currencies.label(value));
            case "iso3", "base" -> Nations.withCode(value).map(Nation::name).orElse(value);
            case "anchor" -> value.isEmpty() ? Fill.NONE : Currencies.name(value);
            default -> value;
        };
        return spec.labels().getOrDefault(value, usual.isEmpty() ? "Missing" : capitalised(usual));
    }

    /** The value that is printed so, or else the text itself. */
    String valueCalled(int column, String written) {
        return series.values(column).stream()
                .filter(value -> RichText.plain(value(column, value)).equalsIgnoreCase(written))
                .findFirst()
                .orElse(written);
    }

    /** Such as "Weight by currency, over time: US dollar". */
    String caption(List<Integer> drawn, List<Integer> splits, boolean dated) {
        List<String> chosen = new ArrayList<>();
        spec.where().keySet().stream()
                .map(series.header()::indexOf)
                .filter(column -> !splits.contains(column))
                .forEach(column -> chosen.add(Words.list(series.values(column).stream()
                        .map(value -> value(column, value))
                        .toList())));
        return capitalised(inSentence(drawn))
                + (dated ? " over time" : "")
                + (splits.isEmpty() ? "" : ", by " + inSentence(splits))
                + (chosen.isEmpty() ? "" : ": " + String.join("; ", chosen));
    }

    /** An author's label keeps its capitals. */
    private String inSentence(List<Integer> columns) {
        return Words.list(columns.stream()
                .distinct()
                .map(column -> {
                    String label = column(column);
                    return label.matches("\\p{Lu}\\p{Ll}.*")
                                    && !spec.labels()
                                            .containsKey(series.header().get(column))
                            ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
                            : label;
                })
                .toList());
    }

    /** A label of nothing in the series is a typo. */
    void refuseUnused() {
        for (String name : spec.labels().keySet()) {
            if (!series.header().contains(name)
                    && series.rows().stream().flatMap(Arrays::stream).noneMatch(name::equals)) {
                throw new Refusal(
                        spec.origin().at("labels", name),
                        Words.quote(name) + " is no column of the series, and no value in one. "
                                + Words.suggest(name, series.header()));
            }
        }
    }
}
