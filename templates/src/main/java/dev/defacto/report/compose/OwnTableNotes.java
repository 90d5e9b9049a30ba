package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.present.Presenters;
import dev.defacto.spec.Below;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.results.ResultIndex;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the notes of an author's table from the analyses behind its columns. */
final class OwnTableNotes {
    private final List<OwnColumn> columns;
    private final IdentityHashMap<Contribution<?>, OwnColumn> parts = new IdentityHashMap<>();
    private final List<Contribution<?>> ordered = new ArrayList<>();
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
                Contribution<?> part = Contribution.of(
                                heading(column),
                                analysis,
                                Presenters.of(analysis.step().method()),
                                study)
                        .showing(
                                shown.stream()
                                        .flatMap(one -> results.result(one).stream())
                                        .toList(),
                                labels);
                parts.put(part, column);
                ordered.add(part);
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
        boolean together = columns.stream()
                        .filter(other -> other.spec().span().equals(spec.span()))
                        .flatMap(other -> other.keys().stream())
                        .map(ResultKey::analysis)
                        .distinct()
                        .count()
                == 1;
        boolean unique = columns.stream()
                        .filter(other -> other.spec().heading().equals(spec.heading()))
                        .flatMap(other -> other.keys().stream())
                        .map(ResultKey::analysis)
                        .distinct()
                        .count()
                == 1;
        return spec.span().isEmpty()
                ? spec.heading()
                : together ? spec.span() : unique ? spec.heading() : spec.span() + ": " + spec.heading();
    }

    /** The caption of a table that has none of its own. */
    String caption() {
        return (ordered.stream()
                                        .map(part -> part.presenter().title())
                                        .distinct()
                                        .count()
                                == 1
                        ? ordered.get(0).presenter().title()
                        : "Results")
                + " by country";
    }

    List<String> ofTable(boolean warnings) {
        List<String> notes = new ArrayList<>();
        List<Below> belows =
                holding(Cell.Coefficient.class).map(OwnColumn::below).distinct().toList();
        for (Below below : belows) {
            List<OwnColumn> alike = holding(Cell.Coefficient.class)
                    .filter(column -> column.below() == below)
                    .toList();
            notes.add(under(belows.size() > 1 ? alike : List.of(), ErrorNotes.sentence(below, errors(alike))));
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

    List<String> ofFigure(boolean warnings) {
        List<OwnColumn> estimates = holding(Cell.Coefficient.class).toList();
        return withCommon(
                estimates.isEmpty() ? List.of() : List.of("The intervals rest on " + errors(estimates) + "."),
                warnings);
    }

    private List<String> withCommon(List<String> own, boolean warnings) {
        List<String> notes = new ArrayList<>(
                latestOfSeveral
                        ? List.of("Where the sample has several periods, the results are of the latest.")
                        : List.of());
        notes.addAll(own);
        SharedNotes.numeraires(ordered).ifPresent(notes::add);
        notes.addAll(SharedNotes.samples(ordered));
        notes.addAll(
                warnings
                        ? SharedNotes.warnings(ordered, part -> exhibits(requireNonNull(parts.get(part))))
                        : List.of());
        return notes;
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
        return SharedNotes.errors(
                ordered.stream().filter(part -> some.contains(parts.get(part))).toList());
    }

    private String under(List<OwnColumn> some, String sentence) {
        return some.isEmpty()
                ? sentence
                : "Under "
                        + Words.list(some.stream()
                                .map(column -> column.spec().heading())
                                .distinct()
                                .toList()) + ", " + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
    }
}
