package dev.defacto.report.present;

import dev.defacto.data.Omission;
import dev.defacto.data.SampleInfo;
import dev.defacto.method.Result;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a table's reader must know of the observations that its estimates leave out. */
final class Omissions {
    private static final int MOST_NAMED = 3;

    private Omissions() {}

    /** The study's exclusions, as the end of a phrase on the sample. */
    static String excluded(List<SampleInfo> samples) {
        List<String> spans = samples.stream()
                .flatMap(sample -> sample.excluded().stream())
                .map(span -> span.from().equals(span.to()) ? span.from().toString() : span.from() + " to " + span.to())
                .distinct()
                .toList();
        return spans.isEmpty() ? "" : ", excluding " + Words.list(spans);
    }

    /** One sentence, which names a few dates and counts more. */
    static Optional<String> note(List<? extends Result> results) {
        boolean several = results.stream().map(Result::currency).distinct().count() > 1;
        Map<Omission.Reason, Set<String>> dates = new EnumMap<>(Omission.Reason.class);
        results.forEach(result -> result.leftOut()
                .forEach(omission -> dates.computeIfAbsent(omission.reason(), reason -> new LinkedHashSet<>())
                        .add((several ? result.currency() + " " : "") + omission.date())));
        List<String> parts = new ArrayList<>();
        dates.forEach((reason, named) -> parts.add(Words.count(named.size(), noun(reason))
                + (reason == Omission.Reason.GAP ? " across a long gap" : "")
                + (named.size() <= MOST_NAMED ? " (" + String.join(", ", named) + ")" : "")));
        return parts.isEmpty() ? Optional.empty() : Optional.of("Left out: " + Words.list(parts) + ".");
    }

    private static String noun(Omission.Reason reason) {
        return switch (reason) {
            case TYPO -> "suspected typo";
            case GAP -> "return";
            case JUMP -> "outsized return";
        };
    }
}
