package dev.defacto.report.manuscript;

import dev.defacto.spec.ResultKey;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cuts {@code defacto.tex} down to the values that a manuscript uses, for an archive that holds no others. */
public final class UsedValues {
    private static final Pattern COMMAND = Pattern.compile("\\\\defacto(value|percent|number|p)(?![A-Za-z])");
    private static final Pattern VALUE = Pattern.compile("\\\\defacto@value\\{([^{}]*)}.*}");
    private static final Pattern RESULT =
            Pattern.compile("\\\\defacto@(?:name\\{value}|periods)\\{([^{}]*\\[[^{}]*)}.*}");

    /** What a manuscript may write in several ways: the numeraire, the period, a last "estimate", and spaces. */
    private static final Pattern VARIABLE = Pattern.compile(
            "/[^\\]]*(?=])|(?<=]\\." + ResultKey.PERIODS + "\\.)[^.]*|\\." + ResultKey.ESTIMATE + "$|[\\s%]");

    private final Set<String> keys = new HashSet<>();
    private final Set<String> results = new HashSet<>();

    /** How the keys start that only TeX can work out, since the author's own macros build them. */
    private final Set<String> starts = new HashSet<>();

    public void read(String tex) {
        COMMAND.matcher(tex).results().forEach(command -> {
            Matcher use = KeyCheck.USE.matcher(tex).region(command.start(), tex.length());
            String key = use.lookingAt() ? KeyCheck.withoutStudy(use.group(2)) : "#";
            if (key.contains("#") || key.contains("\\")) {
                starts.add(key.replaceFirst("(?s)[#\\\\\\[].*", ""));
            } else {
                keys.add(general(key));
                results.add(general(key).replaceFirst("].*", "]"));
            }
        });
    }

    public String keptIn(String macros) {
        return macros.lines()
                .filter(line -> isKept(VALUE.matcher(line), keys) && isKept(RESULT.matcher(line), results))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private boolean isKept(Matcher line, Set<String> used) {
        return !line.matches()
                || used.contains(general(line.group(1)))
                || starts.stream().anyMatch(line.group(1)::startsWith);
    }

    private static String general(String key) {
        return VARIABLE.matcher(key).replaceAll("");
    }
}
