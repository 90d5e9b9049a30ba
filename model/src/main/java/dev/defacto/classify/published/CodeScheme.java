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
final class CodeScheme {

    private final Map<String, Code> byText = new HashMap<>();
    private final List<String> written = new ArrayList<>();
    private final ClassifyOptions.Published spec;

    CodeScheme(ClassifyOptions.Published spec) {
        this.spec = spec;
        ClassifyOptions.Scheme scheme = spec.scheme();
        if (scheme != null) {
            Lists.rows("schemes.txt").stream()
                    .filter(row -> row[0].equals(scheme.word()))
                    .forEach(row -> addPublished(row[1].split(";", -1), row[2]));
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

    /** The IMF's codes are written by name, and the others by number. */
    private void addPublished(String[] names, String verdicts) {
        Set<Verdict> admits = EnumSet.allOf(Verdict.class);
        admits.removeIf(verdict -> !verdicts.contains(verdict.word()));
        if (spec.scheme() == ClassifyOptions.Scheme.IMF) {
            Code code = add(names[0], admits, names[0]);
            Arrays.stream(names).forEach(name -> byText.put(key(name), code));
        } else {
            String number = String.valueOf(written.size() + 1);
            add(number + " " + names[0], admits, number);
        }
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
