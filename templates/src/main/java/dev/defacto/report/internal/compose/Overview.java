package dev.defacto.report.internal.compose;

import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Layer;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.spec.Words;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The report's opening: every country's periods on one time axis.
 *
 * @param headline the regimes at the end of the sample, in a sentence; empty if no analysis gives any
 * @param timelines one for each analysis that tells histories, the fullest first
 * @param regimes the names to filter by, as are {@code anchors}
 */
public record Overview(
        String headline,
        List<Timeline> timelines,
        boolean severalTimelines,
        List<String> regimes,
        List<String> anchors) {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH);
    private static final List<String> BY_FREEDOM = List.of("Fixed", "Crawl", "Band", "Managed", "Floating", "Falling");
    private static final int MOST_TICKS = 7;

    /** A currency whose history ends this near the last of all is still in use. */
    private static final int RECENT_DAYS = 62;

    /** One analysis's rows. */
    public record Timeline(String analysis, String heading, List<Key> keys, List<Tick> ticks, List<Row> rows) {}

    /** A legend entry; {@code texture} sets it apart without colour. */
    public record Key(String name, String colour, int texture) {}

    /** A label, at a percentage of the axis. */
    public record Tick(String label, String left) {}

    /** A country; {@code freedom} ranks its latest regime, and {@code changed} dates its start. */
    public record Row(String currency, String country, List<Bar> bars, String latest, int freedom, String changed) {}

    /** A period; {@code left} and {@code width} are percentages of the axis. */
    public record Bar(
            String dates,
            String sentence,
            String regime,
            String anchor,
            String colour,
            int texture,
            String left,
            String width) {}

    public static Overview of(Report report) {
        List<Chapter> telling = report.chapters().stream()
                .filter(chapter -> spells(chapter).findAny().isPresent())
                .sorted(Comparator.comparing((Chapter chapter) -> !hasRegimes(chapter))
                        .thenComparing(chapter -> -chapter.findings().size()))
                .toList();
        // Baskets alone make a timeline only where nothing gives regimes.
        List<Chapter> shown = telling.stream()
                .filter(chapter -> hasRegimes(chapter) == hasRegimes(telling.get(0)))
                .toList();
        List<Spell> spells = shown.stream().flatMap(Overview::spells).toList();
        return new Overview(
                shown.isEmpty() || !hasRegimes(shown.get(0)) ? "" : headline(shown.get(0)),
                shown.stream().map(Overview::timeline).toList(),
                shown.size() > 1,
                spells.stream()
                        .map(Spell::regime)
                        .filter(regime -> !regime.isEmpty())
                        .distinct()
                        .sorted(Comparator.comparing(BY_FREEDOM::indexOf))
                        .toList(),
                spells.stream()
                        .map(Spell::anchor)
                        .filter(anchor -> !anchor.isEmpty())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static Stream<Spell> spells(Chapter chapter) {
        return chapter.findings().stream().flatMap(finding -> finding.history().stream());
    }

    private static boolean hasRegimes(Chapter chapter) {
        return spells(chapter).anyMatch(spell -> !spell.regime().isEmpty());
    }

    private static String headline(Chapter chapter) {
        LocalDate end = Collections.max(spells(chapter).map(Spell::to).toList());
        List<String> latest = chapter.findings().stream()
                .flatMap(finding -> finding.history().stream().reduce((earlier, later) -> later).stream())
                .filter(spell -> spell.to().isAfter(end.minusDays(RECENT_DAYS)))
                .map(Spell::regime)
                .toList();
        return "Regimes in "
                + DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH).format(end) + ": "
                + Words.list(latest.stream()
                        .distinct()
                        .sorted(Comparator.comparing(BY_FREEDOM::indexOf))
                        .map(regime -> Collections.frequency(latest, regime) + " "
                                + regime.toLowerCase(Locale.ROOT)
                                        .replace("crawl", "crawling")
                                        .replace("band", "in a band"))
                        .toList())
                + (latest.size() < chapter.findings().size()
                        ? ". The data of " + (chapter.findings().size() - latest.size()) + " more end earlier."
                        : ".");
    }

    private static Timeline timeline(Chapter chapter) {
        LocalDate first = Collections.min(spells(chapter).map(Spell::from).toList());
        LocalDate last = Collections.max(spells(chapter).map(Spell::to).toList());
        Map<String, Key> keys = new LinkedHashMap<>();
        spells(chapter)
                .sorted(Comparator.comparing(spell -> BY_FREEDOM.indexOf(spell.regime())))
                .forEach(spell -> keys.putIfAbsent(name(spell), new Key(name(spell), spell.colour(), texture(spell))));
        int step = IntStream.of(1, 2, 5, 10, 20, 50)
                .filter(years -> (last.getYear() - first.getYear()) / years < MOST_TICKS)
                .findFirst()
                .orElse(100);
        List<Tick> ticks = IntStream.rangeClosed(first.getYear() + 1, last.getYear())
                .filter(year -> year % step == 0)
                .mapToObj(year -> new Tick(String.valueOf(year), share(first, LocalDate.of(year, 1, 1), first, last)))
                .toList();
        return new Timeline(
                chapter.id(),
                chapter.title(),
                List.copyOf(keys.values()),
                ticks.isEmpty() ? List.of(new Tick(String.valueOf(first.getYear()), "50")) : ticks,
                chapter.findings().stream()
                        .filter(finding -> !finding.history().isEmpty())
                        .map(finding -> {
                            Spell latest =
                                    finding.history().get(finding.history().size() - 1);
                            return new Row(
                                    finding.currency(),
                                    finding.country(),
                                    finding.history().stream()
                                            .map(spell -> bar(spell, first, last))
                                            .toList(),
                                    name(latest)
                                            + (latest.regime().isEmpty()
                                                            || latest.anchor().isEmpty()
                                                    ? ""
                                                    : ", " + latest.anchor())
                                            + (latest.to().isAfter(last.minusDays(RECENT_DAYS))
                                                    ? ""
                                                    : ", to " + latest.to().getYear()),
                                    BY_FREEDOM.indexOf(latest.regime()),
                                    latest.from().toString());
                        })
                        .toList());
    }

    private static String name(Spell spell) {
        return spell.regime().isEmpty() ? "Mostly " + spell.anchor() : spell.regime();
    }

    private static int texture(Spell spell) {
        return spell.regime().isEmpty() ? Layer.PALETTE.indexOf(spell.colour()) : BY_FREEDOM.indexOf(spell.regime());
    }

    public static Bar bar(Spell spell, LocalDate first, LocalDate last) {
        return new Bar(
                MONTH.format(spell.from()) + " to " + MONTH.format(spell.to()),
                spell.sentence(),
                spell.regime(),
                spell.anchor(),
                spell.colour(),
                texture(spell),
                share(first, spell.from(), first, last),
                share(spell.from(), spell.to(), first, last));
    }

    private static String share(LocalDate from, LocalDate to, LocalDate first, LocalDate last) {
        return Digits.fixed(
                100.0 * ChronoUnit.DAYS.between(from, to) / Math.max(1, ChronoUnit.DAYS.between(first, last)), 2);
    }
}
