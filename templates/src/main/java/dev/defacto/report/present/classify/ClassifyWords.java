package dev.defacto.report.present.classify;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.ClassifyResult;
import dev.defacto.classify.ClassifyResult.Segment;
import dev.defacto.classify.Verdict;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.present.Section;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.Words;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules and the periods of {@code classify} in plain words. */
final class ClassifyWords {
    private ClassifyWords() {}

    static RegimeFill fill(Verdict verdict) {
        return RegimeFill.of(verdict.word());
    }

    static String name(Verdict verdict) {
        return fill(verdict).label();
    }

    /** The verdicts that a rule can give. */
    static List<Verdict> verdicts(ClassifyResult result) {
        return switch (result.settings().rule()) {
            case DEFACTO -> List.of(Verdict.values());
            case IMF -> List.of(Verdict.FIXED, Verdict.CRAWL, Verdict.FLOATING);
            case SHAMBAUGH -> List.of(Verdict.FIXED, Verdict.FLOATING);
        };
    }

    /** What tells one rule's captions from another's. */
    static String byRule(Section<ClassifyResult> section) {
        return switch (section.first().settings().rule()) {
            case DEFACTO -> "";
            case IMF -> ", by the IMF's rule";
            case SHAMBAUGH -> ", by Shambaugh's rule";
        };
    }

    static String rule(ClassifyResult.Settings limits) {
        return switch (limits.rule()) {
            case DEFACTO ->
                "A currency is falling if it depreciates by " + percent(limits.falling())
                        + " a year or more (and by that much in all) other than in a crawl, and floating if its relative volatility is at least "
                        + Words.number(requireNonNull(limits.managed()))
                        + ". Otherwise it is managed if its spread is at least " + percent(limits.fixed())
                        + ", a crawl if it clearly drifts by " + percent(limits.crawl())
                        + " a year or more, and else fixed. Prices alone cannot tell a calm float from a managed one.";
            case IMF ->
                "After Habermeier, Kokenyne, Veyrune and Anderson (2009), a rate is fixed (stabilized) if it stays in a band "
                        + percent(limits.band()) + " wide for " + limits.months()
                        + " months or more, and a crawl (crawl-like) if it does so around a trend of at least "
                        + percent(limits.crawl())
                        + " a year. The band shown is that of a period's widest such spell. All else is shown as floating: prices cannot tell the IMF's other managed arrangements from floats.";
            case SHAMBAUGH ->
                "After Shambaugh (2004), a calendar year is fixed if its month-end rates stay in a band "
                        + percent(limits.band())
                        + " wide or change in one month only, and a neighbouring year passes too. Floating means only that it is not pegged. The band shown is a peg's widest year, and otherwise the narrowest.";
        };
    }

    private static String percent(@Nullable Double share) {
        return Words.percent(requireNonNull(share));
    }

    static Spell spell(Segment period) {
        RegimeFill fill = fill(period.regime());
        String anchor = requireNonNullElse(period.anchor(), "");
        String sentence = sentence(period) + realignments(period);
        RegimeFill runnerUp = null;
        if (period.doubtful()) {
            Verdict next = requireNonNull(period.runnerUp());
            runnerUp = fill(next);
            sentence += " The verdict is doubtful (confidence "
                    + SharedWords.percent(requireNonNull(period.confidence()), 0) + "); the runner-up is " + next.word()
                    + ".";
        }
        return new Spell(period.from(), period.to(), fill, fill.colour(), anchor, sentence, runnerUp);
    }

    private static String sentence(Segment period) {
        Map<String, Double> weights = period.weights();
        String anchor = weights == null ? SharedWords.the(period.reference()) : SharedWords.basket(weights);
        String volatility =
                ", with " + SharedWords.percent(period.relativeVolatility(), 0) + " of the major floaters' volatility.";
        double drift = period.drift();
        return switch (period.regime()) {
            case FIXED -> "The currency was fixed to " + anchor + ".";
            case CRAWL ->
                "The currency crawled against " + anchor + (drift > 0 ? ", depreciating by " : ", appreciating by ")
                        + SharedWords.percent(Math.abs(drift), 1) + " a year.";
            case MANAGED -> "The currency was managed against " + anchor + volatility;
            case FLOATING -> "The currency floated" + volatility;
            case FALLING ->
                "The currency fell freely, losing "
                        + (drift < 999 ? SharedWords.percent(SharedWords.lossOfValue(drift), 1) : "over 99.9%")
                        + " of its value against " + anchor + " a year.";
        };
    }

    private static String realignments(Segment period) {
        List<String> steps = period.realignments().stream()
                .map(step -> SharedWords.realignment(step.size()) + " in " + YearMonth.from(step.date()))
                .toList();
        return steps.isEmpty() ? "" : " It was " + Words.list(steps) + ".";
    }
}
