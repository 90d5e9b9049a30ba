package dev.defacto.report;

import dev.defacto.report.render.Format;
import dev.defacto.spec.Words;
import dev.defacto.study.Change;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What moved since the baseline, as Markdown for a CI summary or a pull request. */
public final class ChangeReport {
    private ChangeReport() {}

    public static String markdown(String study, List<Change> changes) {
        StringBuilder text = new StringBuilder("## " + Format.MARKDOWN.escape(study) + ": ");
        if (changes.isEmpty()) {
            return text + "the results match the baseline\n";
        }
        text.append(Words.count(changes.size(), "change"))
                .append(
                        " since the baseline\n\n| Analysis | Country | Period | Quantity | Old | New |\n|:--|:--|:--|:--|--:|--:|\n");
        for (Change change : changes) {
            text.append(Stream.of(
                            change.analysis(),
                            change.country(),
                            change.period(),
                            change.quantity(),
                            change.before(),
                            change.now())
                    .map(Format.MARKDOWN::escape)
                    .collect(Collectors.joining(" | ", "| ", " |\n")));
        }
        return text.toString();
    }
}
