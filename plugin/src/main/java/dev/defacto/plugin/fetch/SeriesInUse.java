package dev.defacto.plugin.fetch;

import dev.defacto.data.Catalogue;
import dev.defacto.data.Column;
import dev.defacto.data.Currencies;
import dev.defacto.data.Series;
import dev.defacto.data.Source;
import dev.defacto.data.Unit;
import dev.defacto.spec.Location;
import dev.defacto.spec.Problems;
import dev.defacto.spec.SourceSpec;
import dev.defacto.spec.Study;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells whether a study uses a series, from the names that stand anywhere in it outside its sources. */
final class SeriesInUse {
    private final Set<String> names = new HashSet<>();

    SeriesInUse(Study study) {
        collect(study);
        if (names.contains(Currencies.SDR)) {
            names.addAll(Unit.SDR.componentsBetween(Integer.MIN_VALUE, Integer.MAX_VALUE));
        }
    }

    /** Every method's options are records, so a new method needs no entry here. */
    private void collect(@Nullable Object value) {
        if (value instanceof String name) {
            names.add(name);
        } else if (value instanceof Collection<?> items) {
            items.forEach(this::collect);
        } else if (value instanceof Map<?, ?> map) {
            collect(map.keySet());
            collect(map.values());
        } else if (value instanceof Record && !(value instanceof SourceSpec)) {
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                try {
                    component.getAccessor().setAccessible(true);
                    collect(component.getAccessor().invoke(value));
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("cannot read " + component, e);
                }
            }
        }
    }

    /** The columns of a source that the study's names lead to. A basket or country counts for each of its currencies. */
    Set<Column> of(Source source) {
        Catalogue catalogue = new Catalogue(List.of(source), Map.of(), true);
        Set<Series> named = Collections.newSetFromMap(new IdentityHashMap<>());
        names.stream()
                .filter(name -> name.startsWith(source.id() + "."))
                .forEach(name -> new Problems()
                        .attempt(() -> catalogue.series(name, new Location("", 0)))
                        .ifPresent(found -> named.add(found.series())));
        boolean everyRate = names.contains("all") || names.contains("All");
        boolean everySeries = names.contains(source.id() + ".*");
        return source.columns().stream()
                .filter(column -> named.contains(column.series())
                        || (column.quote() == null
                                ? everySeries
                                : everyRate
                                        || names.stream()
                                                .anyMatch(name -> Currencies.denotes(
                                                        name,
                                                        column.quote()
                                                                .against(source.base()
                                                                        .orElseThrow())))))
                .collect(Collectors.toSet());
    }
}
