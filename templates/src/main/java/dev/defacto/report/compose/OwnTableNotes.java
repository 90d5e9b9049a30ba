package dev.defacto.report.compose;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Below;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.results.ResultIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the notes of an author's table from the analyses behind its columns. */
final class OwnTableNotes {
    private final List<OwnColumn> columns;

    /** The column of each of the parts. */
    private final List<OwnColumn> owners = new ArrayList<>();

    private final List<Contribution> parts = new ArrayList<>();
    private boolean latestOfSeveral;

    OwnTableNotes(List<OwnColumn> columns, List<String> currencies, ResultIndex results, Study study, Labels labels) {
        this.columns = columns;
        for (OwnColumn column : columns) {
            for (ResultKey key : column.keys()) {
                List<ResultKey> shown = currencies.stream()
                        .filter(column::has)
                        .map(key::of)
                        .distinct()
                        .toList();
                Outcome.AnalysisResults analysis = results.analysis(key.analysis());
                List<Result> behind = shown.stream()
                        .flatMap(one -> results.result(one).stream())
                        .toList();
                Section<Result> section =
                        labels.countries(Section.of(List.of(analysis), study).with(behind));
                parts.add(new Contribution(heading(column), section, analysis));
                owners.add(column);
                int last = key.path().indexOf("last");
                latestOfSeveral |= last > 0
                        && key.path().get(last - 1).equals("segments")
                        && shown.stream()
                                .anyMatch(one -> results.find(one.at(key.path().subList(0, last)))
                                        .filter(periods -> periods.size() > 1)
                                        .isPresent());
            }
        }
    }

    /** The shortest name that covers only columns of this one's analysis. */
    private String heading(OwnColumn column) {
        TableSpec.Column spec = column.spec();
        if (spec.span().isEmpty()) {
            return spec.heading();
        }
        if (areOfOneAnalysis(other -> other.span().equals(spec.span()))) {
            return spec.span();
        }
        return areOfOneAnalysis(other -> other.heading().equals(spec.heading()))
                ? spec.heading()
                : spec.span() + ": " + spec.heading();
    }

    private boolean areOfOneAnalysis(Predicate<TableSpec.Column> some) {
        Stream<ResultKey> keys =
                columns.stream().filter(column -> some.test(column.spec())).flatMap(column -> column.keys().stream());
        return keys.map(ResultKey::analysis).distinct().count() == 1;
    }

    /** What the table is of, for a caption. */
    String subject() {
        List<String> titles =
                parts.stream().map(part -> part.presenter().title()).distinct().toList();
        return titles.size() == 1 ? titles.get(0) : "Results";
    }

    Notes ofTable(boolean warnings) {
        List<String> notes = new ArrayList<>();
        List<Below> belows =
                holding(Cell.Coefficient.class).map(OwnColumn::below).distinct().toList();
        for (Below below : belows) {
            List<OwnColumn> alike = holding(Cell.Coefficient.class)
                    .filter(column -> column.below() == below)
                    .toList();
            notes.add(under(
                    belows.size() > 1 ? alike : List.of(),
                    new Notes.Errors(below, errors(alike))
                            .about(alike.stream().flatMap(OwnColumn::cells))
                            .text()));
        }
        List<OwnColumn> againstOne = columns.stream()
                .filter(column -> column.cells()
                        .anyMatch(cell -> cell instanceof Cell.Coefficient estimate
                                && estimate.estimate().nullValue() != null))
                .toList();
        if (!againstOne.isEmpty()) {
            notes.add(under(
                    againstOne,
                    againstOne.stream().anyMatch(column -> column.spec().percent())
                            ? "The tests are against one, or 100%."
                            : "The tests are against one."));
        }
        if (holding(Cell.Posterior.class).findAny().isPresent()) {
            notes.add("Bayesian estimates are posterior medians"
                    + (holding(Cell.Posterior.class).allMatch(column -> column.below() == Below.NONE)
                            ? "."
                            : ", with the 5% and 95% quantiles in brackets."));
        }
        if (holding(Cell.Test.class).findAny().isPresent()) {
            notes.add("Under a test statistic is its p-value.");
        }
        return withCommon(notes, warnings);
    }

    Notes ofFigure(boolean warnings) {
        List<OwnColumn> estimates = holding(Cell.Coefficient.class).toList();
        return withCommon(
                estimates.isEmpty() ? List.of() : List.of("The intervals rest on " + errors(estimates) + "."),
                warnings);
    }

    private Notes withCommon(List<String> own, boolean warnings) {
        return Notes.NONE
                .addIf(latestOfSeveral, "Where the sample has several periods, the results are of the latest.")
                .add(own)
                .endingWith(SharedNotes.closing(parts, part -> warnings ? exhibits(owners.get(part)) : Set.of()));
    }

    /** The analysis's own exhibits that show what a column shows. They are named like its keys. */
    private static Set<String> exhibits(OwnColumn column) {
        return Stream.concat(
                        Stream.of(""),
                        column.keys().stream()
                                .flatMap(key -> key.path().stream().limit(1)))
                .collect(Collectors.toSet());
    }

    private Stream<OwnColumn> holding(Class<? extends Cell> kind) {
        return columns.stream().filter(column -> column.cells().anyMatch(kind::isInstance));
    }

    private String errors(List<OwnColumn> some) {
        return SharedNotes.errors(IntStream.range(0, parts.size())
                .filter(part -> some.contains(owners.get(part)))
                .mapToObj(parts::get)
                .toList());
    }

    private static String under(List<OwnColumn> some, String sentence) {
        List<String> headings =
                some.stream().map(column -> column.spec().heading()).distinct().toList();
        String clause = Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
        return some.isEmpty() ? sentence : "Under " + Words.list(headings) + ", " + clause;
    }
}
