package dev.defacto.report.compose;

import dev.defacto.data.Currencies;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Panel;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Problems;
import dev.defacto.spec.RichText;
import dev.defacto.spec.TableOptions;
import dev.defacto.spec.Words;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The new names that a study gives to countries, rows and columns. It notes which were used, since an unused one is a typo. */
final class Labels {
    private final TableOptions options;
    private final Set<String> used = new HashSet<>();
    private final Set<String> known = new LinkedHashSet<>();

    Labels(TableOptions options) {
        this.options = options;
    }

    String country(String currency, String usual) {
        known.add(currency);
        return first(name -> name.equals(usual) || Currencies.denotes(name, currency))
                .orElse(usual);
    }

    Section<Result> countries(Section<Result> section) {
        Map<String, String> labels = new TreeMap<>(section.labels());
        labels.replaceAll(this::country);
        return section.named(labels);
    }

    /** Takes what a study calls a row or column, and what is printed for it. */
    String of(String key, String usual) {
        String text = RichText.plain(usual).strip();
        Stream.of(key, text).filter(name -> !name.isEmpty()).forEach(known::add);
        return first(name ->
                        !name.isEmpty() && (name.equals(key) || name.equals("weights." + key) || name.equals(text)))
                .map(label -> (usual.startsWith(Panel.INDENT) ? Panel.INDENT : "") + label)
                .orElse(usual);
    }

    Panel in(Panel panel) {
        if (options.labels().isEmpty()) {
            return panel;
        }
        String stub = of("", panel.stub());
        List<List<String>> columns = panel.columns().stream().map(this::heading).toList();
        List<Panel.Line> lines = panel.lines().stream()
                .map(line -> new Panel.Line(line.key(), of(line.key(), line.label()), line.cells(), line.startsGroup()))
                .toList();
        List<String> spans = panel.spans().stream().map(span -> of("", span)).toList();
        return new Panel(panel.title(), stub, columns, lines, spans);
    }

    private List<String> heading(List<String> lines) {
        String usual = String.join(" ", lines);
        String label = of("", usual);
        return label.equals(usual) ? lines : List.of(label);
    }

    private Optional<String> first(Predicate<String> names) {
        Optional<String> name = options.labels().keySet().stream().filter(names).findFirst();
        name.ifPresent(used::add);
        return name.map(options.labels()::get);
    }

    void refuseUnused(Problems problems) {
        options.labels().keySet().stream()
                .filter(name -> !used.contains(name))
                .forEach(name -> problems.add(
                        options.origin().at("labels", name),
                        Words.quote(name) + " is no country, row or column of the table. "
                                + Words.suggest(name, known)));
    }
}
