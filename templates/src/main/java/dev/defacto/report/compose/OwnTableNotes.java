package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;

import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Cell;
import dev.defacto.report.exhibit.Coefficient;
import dev.defacto.report.exhibit.Notes;
import dev.defacto.report.exhibit.PanelBuilder;
import dev.defacto.report.present.SampleNotes;
import dev.defacto.report.present.Section;
import dev.defacto.spec.Below;
import dev.defacto.spec.ResultKey;
import dev.defacto.spec.Study;
import dev.defacto.spec.TableSpec;
import dev.defacto.spec.Warning;
import dev.defacto.spec.Words;
import dev.defacto.study.Outcome;
import dev.defacto.study.results.ResultIndex;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the notes of an author's table from the analyses behind its columns. */
final class OwnTableNotes {
    private final List<OwnColumn> columns;

    private final OwnDates dates;
    private final List<Contribution> parts = new ArrayList<>();
    private final IdentityHashMap<Contribution, OwnColumn> owners = new IdentityHashMap<>();
    private boolean latestOfSeveral;
    private boolean hasEarlier;

    OwnTableNotes(List<OwnColumn> columns, List<String> currencies, ResultIndex results, Study study, Labels labels) {
        this.columns = columns;
        dates = new OwnDates(columns, currencies, results);
        for (OwnColumn column : columns) {
            for (ResultKey key : column.keys()) {
                List<ResultKey> shown = currencies.stream()
                        .filter(column::has)
                        .map(key::of)
                        .distinct()
                        .toList();
                Outcome.AnalysisResults analysis = results.analysis(key.analysis());
                List<Result> behind = shown.stream()
                        .flatMap(one -> results.behind(one).stream())
                        .toList();
                Section<Result> section =
                        labels.countries(Section.of(List.of(analysis), study).with(behind));
                Contribution part = new Contribution(heading(column), section, analysis);
                parts.add(part);
                owners.put(part, column);
                int last = key.path().indexOf("last");
                hasEarlier |= key.path().indexOf(ResultKey.PERIODS) == 0 && last != 1;
                latestOfSeveral |= last > 0
                        && key.path().get(last - 1).equals(ResultKey.PERIODS)
                        && shown.stream()
                                .anyMatch(one -> results.find(one.at(key.path().subList(0, last)))
                                        .filter(periods -> periods.size() > 1)
                                        .isPresent());
            }
        }
    }

    /** The shortest name that covers only columns of this one's analysis and period. */
    private String heading(OwnColumn column) {
        TableSpec.Column spec = column.spec();
        if (spec.span().isEmpty()) {
            return spec.heading();
        }
        if (areAlike(other -> other.span().equals(spec.span()))) {
            return spec.span();
        }
        return areAlike(other -> other.heading().equals(spec.heading()))
                ? spec.heading()
                : spec.span() + ": " + spec.heading();
    }

    private boolean areAlike(Predicate<TableSpec.Column> some) {
        Stream<ResultKey> keys =
                columns.stream().filter(column -> some.test(column.spec())).flatMap(column -> column.keys().stream());
        return keys.map(key -> List.of(
                                key.analysis(),
                                key.path().stream()
                                        .limit(key.path().contains(ResultKey.PERIODS) ? 2 : 0)
                                        .toList()))
                        .distinct()
                        .count()
                == 1;
    }

    /** What the table is of, for a caption. */
    String subject() {
        List<String> titles =
                parts.stream().map(part -> part.presenter().title()).distinct().toList();
        return titles.size() == 1 ? titles.get(0) : "Results";
    }

    /** The countries whose results it shows. */
    String countries() {
        Section<Result> all = Contribution.together(parts);
        return all.each(result -> all.countryAlone(result.currency()));
    }

    <T> void addDates(PanelBuilder<T> panel, Function<T, String> row) {
        dates.addColumns(panel, row, this::heading);
    }

    Notes ofTable(boolean warnings, boolean stars) {
        Predicate<Cell> usesError =
                cell -> cell instanceof Coefficient && (cell.showsError() || (stars && cell.mayHaveStars()));
        Map<Below, List<OwnColumn>> byBelow = holding(usesError)
                .collect(Collectors.groupingBy(OwnColumn::below, LinkedHashMap::new, Collectors.toList()));
        List<String> notes = new ArrayList<>();
        byBelow.forEach((below, alike) -> notes.add(under(
                byBelow.size() > 1 ? alike : List.of(),
                new Notes.Errors(below, errors(alike))
                        .about(alike.stream().flatMap(OwnColumn::cells))
                        .text())));
        List<OwnColumn> againstOne = holding(
                        cell -> cell instanceof Coefficient estimate && estimate.testsAgainstOne(stars))
                .toList();
        if (!againstOne.isEmpty()) {
            notes.add(under(
                    againstOne,
                    againstOne.stream().anyMatch(column -> column.spec().percent())
                            ? "The tests are against one, or 100%."
                            : "The tests are against one."));
        }
        if (holding(Cell.Kind.POSTERIOR).findAny().isPresent()) {
            notes.add("Bayesian estimates are posterior medians"
                    + (holding(Cell.Kind.POSTERIOR).allMatch(column -> column.below() == Below.NONE)
                            ? "."
                            : ", with the 5% and 95% quantiles in brackets."));
        }
        if (holding(Cell.Kind.INTERVAL).anyMatch(column -> column.below() != Below.NONE)) {
            notes.add("Two numbers in brackets are a confidence interval.");
        }
        if (holding(Cell.Kind.TEST).findAny().isPresent()) {
            notes.add("Under a test statistic is its p-value.");
        }
        return withCommon(notes, warnings, true);
    }

    Notes ofFigure(boolean warnings) {
        List<OwnColumn> estimates = holding(cell -> cell instanceof Coefficient || cell.kind() == Cell.Kind.INTERVAL)
                .toList();
        return withCommon(
                estimates.isEmpty()
                        ? List.of()
                        : List.of("The lines are "
                                + Notes.Errors.intervals(
                                        errors(estimates), estimates.stream().flatMap(OwnColumn::cells))
                                + "."),
                warnings,
                false);
    }

    private Notes withCommon(List<String> own, boolean warnings, boolean datesListed) {
        Function<Contribution, String> sample =
                part -> dates.phrase(owner(part), datesListed) + SampleNotes.exclusions(part.section());
        return Notes.NONE
                .add(SharedNotes.specification(parts))
                .addIf(
                        latestOfSeveral && !hasEarlier,
                        "Where the sample has several periods, the results are of the latest.")
                .add(own)
                .endingWith(SharedNotes.sample(
                        parts,
                        sample,
                        (result, date) ->
                                columns.stream().anyMatch(column -> dates.covers(column, result, date, date))))
                .endingWith(warnings ? SharedNotes.warnings(parts, this::cautions) : List.of());
    }

    private OwnColumn owner(Contribution part) {
        return requireNonNull(owners.get(part));
    }

    /** The warnings on what a column shows: on its dates, and on the analysis's own exhibits that are named like its keys. */
    private List<Map.Entry<String, Warning>> cautions(Contribution part) {
        OwnColumn column = owner(part);
        return part.section().results().stream()
                .flatMap(result -> result.cautions().stream()
                        .filter(warning -> warning.kind().exhibits().stream().anyMatch(column::isLike))
                        .filter(warning -> warning.periods().isEmpty()
                                || warning.periods().stream()
                                        .anyMatch(period -> dates.covers(column, result, period.from(), period.to())))
                        .map(warning -> Map.entry(part.section().label(result), warning)))
                .toList();
    }

    private Stream<OwnColumn> holding(Cell.Kind kind) {
        return holding(cell -> cell.kind() == kind);
    }

    private Stream<OwnColumn> holding(Predicate<Cell> wanted) {
        return columns.stream().filter(column -> column.cells().anyMatch(wanted));
    }

    private String errors(List<OwnColumn> some) {
        return SharedNotes.errors(
                parts.stream().filter(part -> some.contains(owner(part))).toList());
    }

    private static String under(List<OwnColumn> some, String sentence) {
        List<String> headings =
                some.stream().map(column -> column.spec().heading()).distinct().toList();
        String clause = Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
        return some.isEmpty() ? sentence : "Under " + Words.list(headings) + ", " + clause;
    }
}
