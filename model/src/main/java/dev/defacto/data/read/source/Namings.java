package dev.defacto.data.read.source;

import dev.defacto.data.SuggestedKeys;
import dev.defacto.data.Traits;
import dev.defacto.data.read.provider.Heading;
import dev.defacto.data.read.shape.RawSeries;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out how a study can point at each series of a file. */
final class Namings {
    /** Series that share a file with rates and are plainly none. */
    private static final Pattern NO_RATE = Pattern.compile(
            "(?i)reserv|money|base|index|volume|interest|policy|percent|change|cpi|gdp|unnamed|unit|^(id|no|row|obs|year|month|day|week|open|high|low|bid|ask|adj.*)$");

    private final Map<String, Set<Integer>> columnsByName = new HashMap<>();
    private final Map<String, Set<String>> filtersByName = new HashMap<>();

    Namings(List<SeriesLabel> labels, List<Heading> headings) {
        for (int i = 0; i < labels.size(); i++) {
            SeriesLabel label = labels.get(i);
            columnsByName
                    .computeIfAbsent(headings.get(i).name(), name -> new HashSet<>())
                    .add(label.column());
            if (!label.variant().isEmpty()) {
                filtersByName
                        .computeIfAbsent(label.name(), name -> new LinkedHashSet<>())
                        .add(SuggestedKeys.where(label.variant()));
            }
        }
    }

    Traits.Naming of(RawSeries raw, Heading heading, Renames.@Nullable Rename rename) {
        SeriesLabel label = raw.label();
        String key = rename != null
                ? rename.key()
                : columnsByName.getOrDefault(heading.name(), Set.of()).size() > 1
                        ? String.valueOf(label.column())
                        : label.variant().isEmpty() ? heading.name() : label.name();
        boolean unrecognised = rename == null
                && raw.typical() > 0
                && (heading.meaning() instanceof Heading.Unknown
                        || (heading.meaning() == null
                                && heading.provider().isEmpty()
                                && label.fields().size() < 4
                                && !NO_RATE.matcher(heading.name().replaceAll("(?i)exchange|united", ""))
                                        .find()));
        return new Traits.Naming(
                key,
                label.texts(),
                filtersByName.getOrDefault(label.name(), Set.of()).stream()
                        .limit(8)
                        .toList(),
                unrecognised);
    }
}
