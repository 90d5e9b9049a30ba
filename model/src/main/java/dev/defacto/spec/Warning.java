package dev.defacto.spec;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Something that the reader of a result should know. It stops nothing.
 *
 * @param currencies those that it concerns; empty if it holds for all of its result or analysis
 * @param finding what is wrong, in whole sentences
 * @param remedy what the study's author can do about it; may be empty
 * @param periods those that it is about; empty if it holds at all dates
 */
public record Warning(Kind kind, List<String> currencies, String finding, String remedy, List<Period> periods) {
    public record Period(LocalDate from, LocalDate to) {}

    /** Warnings of one kind differ only in their particulars. Each package lists its own kinds in an enum. */
    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    public interface Kind {
        /**
         * The suffixes of the tables and figures whose reading it changes. That of the main table is empty. One that only
         * tells the author what was done has none, and is left to the log and the report.
         */
        default Set<String> exhibits() {
            return Set.of("");
        }

        default Warning of(String finding) {
            return of(finding, "");
        }

        default Warning of(String finding, String remedy) {
            return new Warning(this, List.of(), finding, remedy, List.of());
        }
    }

    public static List<String> texts(List<Warning> warnings) {
        return warnings.stream().map(Warning::text).toList();
    }

    public Warning about(Collection<String> others) {
        return new Warning(kind, List.copyOf(others), finding, remedy, periods);
    }

    /** About one more period. */
    public Warning during(LocalDate from, LocalDate to) {
        return new Warning(
                kind,
                currencies,
                finding,
                remedy,
                Stream.concat(periods.stream(), Stream.of(new Period(from, to))).toList());
    }

    public boolean concerns(String currency) {
        return currencies.isEmpty() || currencies.contains(currency);
    }

    /** As the log and {@code results.json} have it. */
    public String text() {
        return remedy.isEmpty() ? finding : finding + " " + remedy;
    }
}
