package dev.defacto.report.manuscript;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.defacto.report.ManuscriptValues;
import dev.defacto.report.compose.Chapter;
import dev.defacto.report.document.Renderer;
import dev.defacto.report.document.Report;
import dev.defacto.report.render.Format;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Incidental;
import dev.defacto.spec.Presentation;
import dev.defacto.spec.TableSpec;
import dev.defacto.study.OutputFolder;
import dev.defacto.study.ResultsJson;
import dev.defacto.study.cache.Fingerprint;
import dev.defacto.work.Lazy;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * The results as JSON, and as values that a manuscript places by key.
 *
 * @param countryTables the keys of the tables that are written for one country
 */
public record ValuesRenderer(Supplier<List<String>> countryTables) implements Renderer {
    @Override
    public void write(Report report, OutputFolder.Sink sink) {
        List<Object> key = List.of(
                Fingerprint.ofWritten(
                        Set.of(Incidental.class, Presentation.class, TableSpec.class, FigureSpec.class),
                        report.study()),
                report.outcome().plan().file().name(),
                report.outcome().analyses().stream()
                        .map(analysis -> List.of(analysis.keys(), analysis.warnings()))
                        .toList(),
                report.chapters().stream()
                        .flatMap(Chapter::exhibits)
                        .map(Chapter.Placed::path)
                        .toList(),
                report.study().analyses().keySet().stream()
                        .map(id -> PrintedValues.digits(id, report.study()))
                        .toList());
        Lazy<ObjectNode> results = new Lazy<>(() -> ResultsJson.tree(report.outcome()));
        Lazy<ManuscriptValues> values = new Lazy<>(() -> PrintedValues.of(report, results.get(), countryTables.get()));
        BiConsumer<String, Supplier<String>> add = (name, make) ->
                sink.addText(name, report.cache().step(String.class, name, key).get(make));
        add.accept("results.json", () -> ResultsJson.pretty(results.get()));
        add.accept(
                "defacto.tex",
                () -> report.templates().render("defacto", "", Format.LATEX, PrintedValues.forTex(values.get())));
        add.accept(ManuscriptValues.FILE, () -> PrintedValues.csv(values.get()));
    }
}
