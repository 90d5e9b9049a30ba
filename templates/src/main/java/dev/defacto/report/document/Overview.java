package dev.defacto.report.document;

import dev.defacto.report.compose.Atlas;
import dev.defacto.report.compose.Chapter;
import dev.defacto.report.compose.TimelineMarks;
import dev.defacto.report.exhibit.Colours;
import dev.defacto.report.exhibit.Digits;
import dev.defacto.report.exhibit.Episode;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.spec.RichText;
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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The report's opening: every country's periods on one time axis.
 *
 * @param headline the regimes at the end of the sample, in a sentence; empty if no analysis gives any
 * @param timelines one for each analysis that tells histories, the fullest first
 * @param regimes the names to filter by, as are {@code anchors} and {@code markNames}
 */
public record Overview(
        String headline,
        List<Timeline> timelines,
        boolean severalTimelines,
        List<String> regimes,
        List<String> anchors,
        List<String> markNames) {
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM yyyy", Locale.ENGLISH);

    /** What the filter calls a doubtful period. */
    private static final String DOUBTFUL = "Doubtful period";

    private static final int MOST_TICKS = 7;

    /**
     * One analysis's rows.
     *
     * @param finding its own headline
     * @param symbols the names of the marks that have a date and no length
     * @param stretches those of the other marks
     */
    public record Timeline(
            String analysis,
            String heading,
            String plainHeading,
            String finding,
            LocalDate start,
            LocalDate end,
            List<Key> keys,
            boolean doubts,
            List<String> symbols,
            List<String> stretches,
            List<Tick> ticks,
            List<Row> rows) {}

    /** A legend entry; {@code texture} sets it apart without colour. */
    public record Key(String name, String colour, int texture) {}

    /** A label, at a percentage of the axis. */
    public record Tick(String label, String left) {}

    /** A country; {@code freedom} ranks its latest regime, {@code changed} dates its start, and its data may have {@code ended} early. */
    public record Row(
            String currency,
            String country,
            List<Bar> bars,
            List<Pin> pins,
            String latest,
            int freedom,
            String changed,
            boolean ended) {}

    /** A period; {@code left} and {@code width} are percentages of the axis. Only a doubtful one has a {@code runnerUp}. */
    public record Bar(
            String dates,
            String sentence,
            String regime,
            String anchor,
            String colour,
            int texture,
            String left,
            String width,
            LocalDate from,
            LocalDate to,
            List<Key> runnerUp) {}

    /** An episode, placed like a period. */
    public record Pin(
            String name,
            String dates,
            String sentence,
            boolean lasts,
            String left,
            String width,
            LocalDate from,
            LocalDate to) {}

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
        Map<String, List<Episode>> shared = TimelineMarks.shared(report.chapters());
        List<Timeline> timelines =
                shown.stream().map(chapter -> timeline(chapter, shared)).toList();
        return new Overview(
                timelines.isEmpty() ? "" : timelines.get(0).finding(),
                timelines,
                shown.size() > 1,
                regimes(spells.stream()).distinct().map(RegimeFill::label).toList(),
                spells.stream()
                        .map(Spell::anchor)
                        .filter(anchor -> !anchor.isEmpty())
                        .distinct()
                        .sorted()
                        .toList(),
                timelines.stream()
                        .flatMap(timeline -> Stream.of(
                                timeline.doubts() ? List.of(DOUBTFUL) : List.<String>of(),
                                timeline.symbols(),
                                timeline.stretches()))
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
    }

    private static Stream<Spell> spells(Chapter chapter) {
        return chapter.findings().stream().flatMap(finding -> finding.history().stream());
    }

    private static boolean hasRegimes(Chapter chapter) {
        return spells(chapter).anyMatch(spell -> spell.regime() != null);
    }

    /** From the least flexible. */
    private static Stream<RegimeFill> regimes(Stream<Spell> spells) {
        return spells.flatMap(spell -> Stream.ofNullable(spell.regime())).sorted();
    }

    private static String headline(Chapter chapter) {
        LocalDate end = Collections.max(spells(chapter).map(Spell::to).toList());
        List<RegimeFill> latest = regimes(chapter.findings().stream()
                        .filter(finding -> !hasEnded(finding, end))
                        .map(Overview::latest))
                .toList();
        List<String> counts = latest.stream()
                .distinct()
                .map(regime -> Collections.frequency(latest, regime) + " " + adjective(regime))
                .toList();
        int ended = chapter.findings().size() - latest.size();
        return "Regimes in "
                + DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH).format(end) + ": " + Words.list(counts)
                + (ended > 0 ? ". The data of " + ended + " more end earlier." : ".");
    }

    private static Spell latest(Chapter.Finding finding) {
        return finding.history().get(finding.history().size() - 1);
    }

    private static boolean hasEnded(Chapter.Finding finding, LocalDate end) {
        return finding.history().isEmpty()
                || !Atlas.lasts(finding.currency(), latest(finding).to(), end);
    }

    private static String adjective(RegimeFill regime) {
        return switch (regime) {
            case CRAWL -> "crawling";
            case BAND -> "in a band";
            default -> regime.label().toLowerCase(Locale.ROOT);
        };
    }

    private static Timeline timeline(Chapter chapter, Map<String, List<Episode>> shared) {
        LocalDate first = Collections.min(spells(chapter).map(Spell::from).toList());
        LocalDate last = Collections.max(spells(chapter).map(Spell::to).toList());
        boolean byFreedom = hasRegimes(chapter);
        Map<String, Key> keys = new LinkedHashMap<>();
        spells(chapter)
                .flatMap(spell -> Stream.concat(
                        Stream.of(new Key(name(spell), spell.colour(), texture(spell))), runnerUp(spell).stream()))
                .sorted(Comparator.comparing(key -> byFreedom ? key.texture() : 0))
                .forEach(key -> keys.putIfAbsent(key.name(), key));
        List<Row> rows = chapter.findings().stream()
                .filter(finding -> !finding.history().isEmpty())
                .map(finding -> row(finding, shared.getOrDefault(finding.currency(), List.of()), first, last))
                .toList();
        return new Timeline(
                chapter.id(),
                chapter.title(),
                RichText.plain(chapter.title()),
                hasRegimes(chapter) ? headline(chapter) : "",
                first,
                last,
                List.copyOf(keys.values()),
                spells(chapter).anyMatch(spell -> spell.runnerUp() != null),
                pinNames(rows, false),
                pinNames(rows, true),
                ticks(first, last),
                rows);
    }

    private static List<String> pinNames(List<Row> rows, boolean lasting) {
        return rows.stream()
                .flatMap(row -> row.pins().stream())
                .filter(pin -> pin.lasts() == lasting)
                .map(Pin::name)
                .distinct()
                .toList();
    }

    private static List<Tick> ticks(LocalDate first, LocalDate last) {
        int step = IntStream.of(1, 2, 5, 10, 20, 50)
                .filter(years -> (last.getYear() - first.getYear()) / years < MOST_TICKS)
                .findFirst()
                .orElse(100);
        List<Tick> ticks = IntStream.rangeClosed(first.getYear() + 1, last.getYear())
                .filter(year -> year % step == 0)
                .mapToObj(year -> new Tick(String.valueOf(year), share(first, LocalDate.of(year, 1, 1), first, last)))
                .toList();
        return ticks.isEmpty() ? List.of(new Tick(String.valueOf(first.getYear()), "50")) : ticks;
    }

    private static Row row(Chapter.Finding finding, List<Episode> shared, LocalDate first, LocalDate last) {
        Spell latest = latest(finding);
        boolean ended = hasEnded(finding, last);
        return new Row(
                finding.currency(),
                finding.country(),
                finding.history().stream().map(spell -> bar(spell, first, last)).toList(),
                Stream.concat(finding.episodes().stream(), shared.stream())
                        .filter(episode ->
                                !episode.to().isBefore(first) && !episode.from().isAfter(last))
                        .map(episode -> pin(episode, first, last))
                        .toList(),
                name(latest)
                        + (latest.runnerUp() == null ? "" : "?")
                        + (latest.regime() == null || latest.anchor().isEmpty() ? "" : ", " + latest.anchor())
                        + (ended ? ", to " + latest.to().getYear() : ""),
                freedom(latest.regime()),
                latest.from().toString(),
                ended);
    }

    private static Pin pin(Episode episode, LocalDate first, LocalDate last) {
        LocalDate from = Collections.max(List.of(episode.from(), first));
        LocalDate to = Collections.min(List.of(episode.to(), last));
        return new Pin(
                episode.name(),
                dates(episode.from(), episode.to()),
                RichText.plain(episode.sentence()),
                episode.to().isAfter(episode.from()),
                share(first, from, first, last),
                share(from, to, first, last),
                episode.from(),
                episode.to());
    }

    /** "Jul 1997 to Mar 1998", or one month. */
    public static String dates(LocalDate from, LocalDate to) {
        return Stream.of(from, to).map(MONTH::format).distinct().collect(Collectors.joining(" to "));
    }

    private static List<Key> runnerUp(Spell spell) {
        RegimeFill fill = spell.runnerUp();
        return fill == null ? List.of() : List.of(new Key(fill.label(), fill.colour(), freedom(fill)));
    }

    @SuppressWarnings("EnumOrdinal") // The regimes are listed from the least flexible.
    private static int freedom(@Nullable RegimeFill regime) {
        return regime == null ? -1 : regime.ordinal();
    }

    private static String name(Spell spell) {
        return spell.regime() == null
                ? "Mostly " + spell.anchor()
                : spell.regime().label();
    }

    private static int texture(Spell spell) {
        return spell.regime() == null ? Colours.PALETTE.indexOf(spell.colour()) : freedom(spell.regime());
    }

    public static Bar bar(Spell spell, LocalDate first, LocalDate last) {
        return new Bar(
                dates(spell.from(), spell.to()),
                RichText.plain(spell.sentence()),
                spell.regime() == null ? "" : spell.regime().label(),
                spell.anchor(),
                spell.colour(),
                texture(spell),
                share(first, spell.from(), first, last),
                share(spell.from(), spell.to(), first, last),
                spell.from(),
                spell.to(),
                runnerUp(spell));
    }

    private static String share(LocalDate from, LocalDate to, LocalDate first, LocalDate last) {
        return Digits.fixed(
                100.0 * ChronoUnit.DAYS.between(from, to) / Math.max(1, ChronoUnit.DAYS.between(first, last)), 2);
    }
}
