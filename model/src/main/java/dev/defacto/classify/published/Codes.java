package dev.defacto.classify.published;

import dev.defacto.classify.ClassifyOptions;
import dev.defacto.classify.Verdict;
import dev.defacto.data.Column;
import dev.defacto.data.Lists;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the codes of a published classification mean. */
final class Codes {
    private static final Set<Verdict> NONE = EnumSet.noneOf(Verdict.class);
    private static final Set<Verdict> FIXED = EnumSet.of(Verdict.FIXED);
    private static final Set<Verdict> HELD = EnumSet.range(Verdict.FIXED, Verdict.MANAGED);
    private static final Set<Verdict> MIDDLE = EnumSet.of(Verdict.CRAWL, Verdict.MANAGED);
    private static final Set<Verdict> LOOSE = EnumSet.range(Verdict.CRAWL, Verdict.FALLING);
    private static final Set<Verdict> FREE = EnumSet.of(Verdict.FLOATING, Verdict.FALLING);

    private final Map<String, Code> byText = new HashMap<>();
    private final List<String> written = new ArrayList<>();
    private final ClassifyOptions.Published spec;

    Codes(ClassifyOptions.Published spec) {
        this.spec = spec;
        ClassifyOptions.Scheme scheme = spec.scheme();
        if (scheme == ClassifyOptions.Scheme.IRR_FINE) {
            addFine();
        } else if (scheme == ClassifyOptions.Scheme.IRR_COARSE) {
            addCoarse();
        } else if (scheme == ClassifyOptions.Scheme.IMF) {
            addImf();
        } else if (spec.classes() == null) {
            written.addAll(Arrays.stream(Verdict.values()).map(Verdict::word).toList());
        }
        if (spec.classes() != null) {
            Set<Verdict> named = scheme != null
                    ? EnumSet.allOf(Verdict.class)
                    : spec.classes().values().stream().flatMap(List::stream).collect(Collectors.toSet());
            spec.classes().forEach((code, verdicts) -> define(code, widened(verdicts, named)));
        }
    }

    /** A code of the scheme keeps its name and place. */
    private void define(String text, Set<Verdict> admits) {
        Code known = byText.get(key(text));
        if (known == null) {
            add(text, admits, text);
        } else {
            byText.replaceAll((key, code) -> code.equals(known) ? new Code(known.name(), known.rank(), admits) : code);
        }
    }

    /** A scheme with no class of their own counts a crawl as managed and a fall as floating. */
    private static Set<Verdict> widened(Collection<Verdict> verdicts, Set<Verdict> named) {
        Set<Verdict> admits = EnumSet.noneOf(Verdict.class);
        admits.addAll(verdicts);
        if (admits.contains(Verdict.MANAGED) && !named.contains(Verdict.CRAWL)) {
            admits.add(Verdict.CRAWL);
        }
        if (admits.contains(Verdict.FLOATING) && !named.contains(Verdict.FALLING)) {
            admits.add(Verdict.FALLING);
        }
        return admits;
    }

    private void addFine() {
        numbered("No separate legal tender", NONE);
        numbered("Announced peg or board", FIXED);
        numbered("Announced band within ±2%", FIXED);
        numbered("De facto peg", FIXED);
        numbered("Announced crawling peg", HELD);
        numbered("Announced crawling band within ±2%", HELD);
        numbered("De facto crawling peg", HELD);
        numbered("De facto crawling band within ±2%", HELD);
        numbered("Announced wide crawling band", MIDDLE);
        numbered("De facto crawling band within ±5%", MIDDLE);
        numbered("Moving band within ±2%", LOOSE);
        numbered("Managed floating", LOOSE);
        numbered("Freely floating", FREE);
        numbered("Freely falling", FREE);
        numbered("Dual market", NONE);
    }

    private void addCoarse() {
        numbered("Peg", FIXED);
        numbered("Crawling peg or narrow band", HELD);
        numbered("Wide band or managed floating", LOOSE);
        numbered("Freely floating", FREE);
        numbered("Freely falling", FREE);
        numbered("Dual market", NONE);
    }

    private void addImf() {
        imf("No separate legal tender", NONE, "Exchange arrangement with no separate legal tender");
        imf("Currency board", FIXED);
        imf(
                "Conventional peg",
                FIXED,
                "Conventional pegged",
                "Conventional fixed peg",
                "Other conventional fixed peg",
                "Conventional peg to a single currency",
                "Conventional peg to a composite");
        imf("Stabilized arrangement", HELD, "Stabilised");
        imf("Crawling peg", MIDDLE);
        imf("Crawl-like arrangement", MIDDLE);
        imf("Crawling band", MIDDLE, "Exchange rates within crawling bands");
        imf(
                "Pegged exchange rate within horizontal bands",
                MIDDLE,
                "Pegged within horizontal bands",
                "Horizontal bands");
        imf("Other managed arrangement", HELD);
        imf(
                "Managed floating",
                LOOSE,
                "Managed floating with no predetermined path for the exchange rate",
                "Managed floating with no preannounced path for the exchange rate");
        imf("Floating", FREE);
        imf("Free floating", FREE, "Independently floating");
    }

    private void numbered(String name, Set<Verdict> admits) {
        String number = String.valueOf(written.size() + 1);
        add(number + " " + name, admits, number);
    }

    private void imf(String name, Set<Verdict> admits, String... others) {
        Code code = add(name, admits, name);
        Arrays.stream(others).forEach(other -> byText.put(key(other), code));
    }

    private Code add(String name, Set<Verdict> admits, String text) {
        Code code = new Code(name, written.size(), admits);
        written.add(text);
        byText.put(key(text), code);
        return code;
    }

    private String key(String text) {
        return spec.scheme() == ClassifyOptions.Scheme.IMF
                ? Lists.fold(text).replaceFirst("arrangements?$", "")
                : Column.fold(text).replaceFirst("(?<=^\\d{1,9})[.,]0+$", "");
    }

    /** The code in a cell, or nothing if the scheme lacks it. */
    Optional<Code> find(String text) {
        return spec.scheme() != null || spec.classes() != null
                ? Optional.ofNullable(byText.get(key(text)))
                : words(text);
    }

    /** Verdicts written out, with a bar between those that are each right. */
    private Optional<Code> words(String text) {
        List<Integer> places = Arrays.stream(text.split("\\|", -1))
                .map(word -> written.indexOf(Column.fold(word)))
                .sorted()
                .toList();
        if (places.contains(-1)) {
            return Optional.empty();
        }
        List<Verdict> verdicts =
                places.stream().map(List.of(Verdict.values())::get).toList();
        return Optional.of(new Code(
                verdicts.stream().map(Verdict::word).collect(Collectors.joining(" or ")),
                10 * places.get(0) + places.get(places.size() - 1),
                widened(verdicts, Set.of())));
    }

    Code require(String text, Location where) {
        return find(text)
                .orElseThrow(() -> new Refusal(
                        where,
                        Words.quote(text) + " is not a code of "
                                + (spec.scheme() != null
                                        ? "the scheme " + spec.scheme().word()
                                        : spec.classes() != null ? "'classes'" : "Defacto's own")
                                + ". "
                                + (text.length() > 2
                                        ? Words.suggest(text, written)
                                        : "The choices are " + Words.list(written) + ".")
                                + (spec.classes() != null
                                        ? " Add it to 'classes', with [] to pass it over."
                                        : " Check 'scheme', or say what the codes mean under 'classes'.")));
    }
}
