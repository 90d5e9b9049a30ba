package dev.defacto.report.compose;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.defacto.classify.panel.CountryPanel;
import dev.defacto.countries.Tender;
import dev.defacto.data.Currencies;
import dev.defacto.data.Nation;
import dev.defacto.data.Nations;
import dev.defacto.method.Result;
import dev.defacto.report.exhibit.Fill;
import dev.defacto.report.exhibit.RegimeFill;
import dev.defacto.report.exhibit.Spell;
import dev.defacto.report.exhibit.World;
import dev.defacto.report.present.Presenter;
import dev.defacto.report.present.SharedWords;
import dev.defacto.spec.FigureSpec;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.study.Outcome;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an analysis's verdicts on currencies mean for each country over time. A member of a union has the union's
 * verdict, and a country that uses another's money is fixed to it.
 *
 * @param stays by ISO3 code, in the order of time
 * @param anchors the names under which a map shows the anchors, the commonest first
 */
public record Atlas(LocalDate first, LocalDate last, Map<String, List<Stay>> stays, List<String> anchors) {
    private static final String OTHER = "Other";

    /** One for each colour of the palette. A sample from the 1970s has six large blocs, the mark's among them. */
    private static final int MOST_ANCHORS = 6;

    /** A period starts with its first return, which in monthly data comes a month after the last period's end. */
    private static final int LONGEST_STEP = 31;

    /**
     * A time in which a country kept its money and its verdict.
     *
     * @param anchor empty for none
     * @param adopted whether the money is another's
     */
    public record Stay(
            LocalDate from,
            LocalDate to,
            String currency,
            RegimeFill regime,
            String anchor,
            boolean doubtful,
            boolean adopted) {}

    /** Nothing if the analysis gives no regimes. */
    public static Optional<Atlas> of(Outcome.AnalysisResults analysis) {
        Presenter<Result> presenter = Presenters.of(analysis);
        Map<String, List<Spell>> histories = new HashMap<>();
        analysis.results()
                .forEach(result -> histories.computeIfAbsent(
                        result.currency(), first -> presenter.history(result).spells()));
        List<Spell> spells = histories.values().stream().flatMap(List::stream).toList();
        if (spells.isEmpty() || spells.get(0).regime() == null) {
            return Optional.empty();
        }
        LocalDate first = Collections.min(spells.stream().map(Spell::from).toList());
        LocalDate last = Collections.max(spells.stream().map(Spell::to).toList());
        List<String> anchors = new ArrayList<>();
        for (Result supplement : analysis.supplements()) {
            if (supplement instanceof CountryPanel panel) {
                anchors.addAll(panel.anchors());
                panel.ofAnchors()
                        .forEach(anchor -> histories.putIfAbsent(
                                anchor.currency(), presenter.history(anchor).spells()));
            }
        }
        anchors.forEach(anchor -> histories.putIfAbsent(anchor, List.of()));
        Map<String, List<Stay>> byCurrency = new HashMap<>();
        histories.forEach((currency, history) ->
                byCurrency.put(currency, ofCurrency(currency, history, last, anchors.indexOf(currency) == 0)));

        Map<String, List<Stay>> stays = new TreeMap<>();
        for (World.Land land : World.LANDS) {
            Nations.withCode(land.iso3())
                    .ifPresent(country -> stays.put(land.iso3(), ofCountry(country, first, last, byCurrency)));
        }
        return Optional.of(new Atlas(first, last, stays, anchorNames(stays.values())));
    }

    /** Where the anchor that {@code leads} is steady against another, as the dollar was until 1973, it is the other that follows. */
    private static List<Stay> ofCurrency(String currency, List<Spell> history, LocalDate last, boolean leads) {
        List<Stay> stays = new ArrayList<>();
        for (int i = 0; i < history.size(); i++) {
            Spell spell = history.get(i);
            LocalDate from = i == 0
                    ? spell.from()
                    : reach(spell.from(), history.get(i - 1).to().plusDays(1));
            LocalDate to = i + 1 < history.size() ? spell.to() : reach(spell.to(), last);
            String anchor = leads ? "" : spell.anchor();
            stays.add(new Stay(
                    from, to, currency, requireNonNull(spell.regime()), anchor, spell.runnerUp() != null, false));
        }
        return stays;
    }

    private static List<Stay> ofCountry(
            Nation country, LocalDate first, LocalDate last, Map<String, List<Stay>> byCurrency) {
        List<Stay> stays = new ArrayList<>();
        NavigableMap<LocalDate, Optional<Tender>> monies = monies(country, first, last);
        monies.forEach((start, tender) -> tender.ifPresent(money -> {
            LocalDate end = requireNonNullElse(monies.higherKey(start), last.plusDays(1))
                    .minusDays(1);
            String currency = money.currency();
            if (money.isForeign() && byCurrency.containsKey(currency)) {
                stays.add(new Stay(start, end, currency, RegimeFill.FIXED, currency, false, true));
            }
            for (String code : money.ownCodes()) {
                byCurrency.getOrDefault(code, List.of()).forEach(stay -> addWithin(start, end, stay, stays));
            }
        }));
        return stays;
    }

    /** Adds the part of a stay that lies between two dates, and after those that there are. */
    private static void addWithin(LocalDate start, LocalDate end, Stay stay, List<Stay> stays) {
        LocalDate free =
                stays.isEmpty() ? start : stays.get(stays.size() - 1).to().plusDays(1);
        LocalDate from = Collections.max(List.of(start, free, stay.from()));
        LocalDate to = Collections.min(List.of(end, stay.to()));
        if (!from.isAfter(to)) {
            stays.add(new Stay(from, to, stay.currency(), stay.regime(), stay.anchor(), stay.doubtful(), false));
        }
    }

    /** Whether a map of the sample's last date shows a currency: its data reach so far, and it has not been replaced since they end. */
    public static boolean lasts(String currency, LocalDate endOfData, LocalDate last) {
        return reach(endOfData, last).equals(last)
                && (Nations.using(currency, endOfData).isEmpty()
                        || !Nations.using(currency, last).isEmpty());
    }

    /** The other date if no more than a step of the data lies between them. */
    private static LocalDate reach(LocalDate date, LocalDate other) {
        return Math.abs(ChronoUnit.DAYS.between(date, other)) <= LONGEST_STEP ? other : date;
    }

    /** By the date on which each came into use. */
    private static NavigableMap<LocalDate, Optional<Tender>> monies(Nation country, LocalDate first, LocalDate last) {
        NavigableMap<LocalDate, Optional<Tender>> monies = new TreeMap<>(Map.of(first, Tender.on(country, first)));
        Stream.concat(
                        IntStream.rangeClosed(first.getYear(), last.getYear())
                                .mapToObj(year -> LocalDate.of(year, 1, 1)),
                        country.former().stream().map(Nation.Former::replaced))
                .filter(date -> date.isAfter(first) && !date.isAfter(last))
                .sorted()
                .filter(date ->
                        !Tender.on(country, date).equals(monies.lastEntry().getValue()))
                .forEachOrdered(date -> monies.put(date, Tender.on(country, date)));
        return monies;
    }

    /** Ranked over the whole sample, so that an anchor has one colour at all dates. */
    private static List<String> anchorNames(Collection<List<Stay>> stays) {
        Map<String, Long> days = stays.stream()
                .flatMap(List::stream)
                .filter(stay -> !stay.anchor().isEmpty() && !stay.adopted())
                .collect(Collectors.groupingBy(
                        Stay::anchor,
                        TreeMap::new,
                        Collectors.summingLong(stay -> ChronoUnit.DAYS.between(stay.from(), stay.to()))));
        Stream<String> commonest = days.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(MOST_ANCHORS)
                .map(anchor -> name(anchor.getKey()));
        return Stream.concat(commonest, Stream.of(OTHER, Fill.NONE)).toList();
    }

    private static String name(String anchor) {
        return anchor.isEmpty() ? Fill.NONE : SharedWords.capitalised(Currencies.name(anchor));
    }

    /** The entries of a map's legend. */
    public List<String> legend(FigureSpec.Shown shown) {
        return shown == FigureSpec.Shown.ANCHOR
                ? anchors
                : Arrays.stream(RegimeFill.values()).map(RegimeFill::label).toList();
    }

    /** The entry that a stay falls under. */
    public String entry(Stay stay, FigureSpec.Shown shown) {
        if (shown == FigureSpec.Shown.REGIME) {
            return stay.regime().label();
        }
        return anchors.contains(name(stay.anchor())) ? name(stay.anchor()) : OTHER;
    }

    public Optional<Stay> on(String iso3, LocalDate date) {
        return stays.getOrDefault(iso3, List.of()).stream()
                .filter(stay -> !date.isBefore(stay.from()) && !date.isAfter(stay.to()))
                .findFirst();
    }

    /** The date to draw for one that a study gives. The last month of a sample may end after its last quote. */
    LocalDate within(LocalDate date, Location where) {
        LocalDate drawn = date.isAfter(last) ? reach(date, last) : date;
        if (drawn.isBefore(first) || drawn.isAfter(last)) {
            throw new Refusal(
                    where, "there are no verdicts on " + date + ". They run from " + first + " to " + last + ".");
        }
        return drawn;
    }
}
