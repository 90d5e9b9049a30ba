package dev.defacto.report.exhibit;

import dev.defacto.spec.Below;
import dev.defacto.spec.Warning;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands under a table or figure. An empty sentence is left out.
 *
 * @param closing the sentences that stay last, such as those on the sample
 * @param cautions the warnings that qualify a table, each with the name of its result. Where this is null, a main table
 *     has those of all its results and another has none
 */
public record Notes(
        List<Sentence> sentences,
        List<String> closing,
        @Nullable List<Map.Entry<String, Warning>> cautions) {
    public static final Notes NONE = new Notes(List.of(), List.of(), null);

    /** One that later steps may need to find has a type of its own. */
    public sealed interface Sentence {
        String text();
    }

    public record Plain(String text) implements Sentence {}

    /** Explains one row, and goes if the study leaves that out. */
    public record OfRow(String key, String text) implements Sentence {}

    /** A warning in the table's own words. */
    public record Alert(String finding) implements Sentence {
        @Override
        public String text() {
            return "Warning: " + finding;
        }
    }

    /** Says what stands under the estimates; {@code kind} is such as "classical standard errors". */
    public record Errors(Below below, String kind) implements Sentence {
        public static final String UNNAMED = "standard errors";

        /** What the intervals of some cells are, as a phrase. A script's estimates may bring their own. */
        public static String intervals(String kind, Stream<Cell> cells) {
            Set<Boolean> own = cells.filter(cell -> cell instanceof Coefficient || cell.kind() == Cell.Kind.INTERVAL)
                    .map(cell -> !(cell instanceof Coefficient estimate) || estimate.hasOwnInterval())
                    .collect(Collectors.toSet());
            return !own.contains(true)
                    ? "95% intervals of ±1.96 " + kind
                    : "confidence intervals"
                            + (own.contains(false) ? ", of ±1.96 " + kind + " where the model gives none" : "");
        }

        /** This sentence, as it is true of these cells. */
        public Sentence about(Stream<Cell> cells) {
            return below == Below.CI ? new Plain("In brackets are " + intervals(kind, cells) + ".") : this;
        }

        @Override
        public String text() {
            String from = kind.equals(UNNAMED) ? "." : ", from " + kind + ".";
            return switch (below) {
                case SE -> "In parentheses are " + kind + ".";
                case T -> "In parentheses are t-statistics" + from;
                case P -> "In brackets are p-values" + from;
                case CI -> about(Stream.empty()).text();
                case NONE -> "The tests use " + kind + ".";
            };
        }
    }

    public Notes add(String... texts) {
        return add(List.of(texts));
    }

    public Notes add(List<String> texts) {
        return with(Stream.concat(
                sentences.stream(),
                texts.stream().filter(text -> !text.isEmpty()).map(Plain::new)));
    }

    public Notes addIf(boolean holds, String text) {
        return holds ? add(text) : this;
    }

    public Notes add(Notes others) {
        return with(Stream.concat(sentences.stream(), others.sentences.stream()));
    }

    public Notes ofRow(String key, String text) {
        return text.isEmpty() ? this : with(Stream.concat(sentences.stream(), Stream.of(new OfRow(key, text))));
    }

    /** Without the sentences on rows that a table lacks. */
    public Notes fitting(Table table) {
        return with(sentences.stream()
                .filter(sentence -> !(sentence instanceof OfRow row)
                        || table.lines().anyMatch(line -> line.key().equals(row.key()))));
    }

    public Notes errors(String kind) {
        return with(Stream.concat(sentences.stream(), Stream.of(new Errors(Below.SE, kind))));
    }

    public Notes alert(String finding) {
        return with(Stream.concat(sentences.stream(), Stream.of(new Alert(finding))));
    }

    public Notes cautioning(List<Map.Entry<String, Warning>> warnings) {
        return new Notes(sentences, closing, warnings);
    }

    public Notes startingWith(String text) {
        return with(Stream.concat(Stream.of(new Plain(text)), sentences.stream()));
    }

    public Notes endingWith(List<String> texts) {
        return new Notes(
                sentences, Stream.concat(closing.stream(), texts.stream()).toList(), cautions);
    }

    public Notes with(Stream<? extends Sentence> others) {
        return new Notes(others.map(Sentence.class::cast).toList(), closing, cautions);
    }

    public <S extends Sentence> Stream<S> ofType(Class<S> type) {
        return sentences.stream().filter(type::isInstance).map(type::cast);
    }

    /** The kind of the standard errors. */
    public String errorKind() {
        return ofType(Errors.class).findFirst().map(Errors::kind).orElse(Errors.UNNAMED);
    }

    public List<String> texts() {
        return Stream.concat(sentences.stream().map(Sentence::text), closing.stream())
                .toList();
    }
}
