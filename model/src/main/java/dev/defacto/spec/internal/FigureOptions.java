package dev.defacto.spec.internal;

import dev.defacto.spec.Key;
import dev.defacto.spec.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of a figure, built in or the author's own. */
public record FigureOptions(
        @Key("The only countries to draw.") @Nullable List<String> countries, Origin origin) {}
