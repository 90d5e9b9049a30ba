package dev.defacto.data.read.provider;

import dev.defacto.data.read.shape.FileContext;
import dev.defacto.data.read.shape.SeriesLabel;
import java.util.Optional;

/** Knows how one publisher, or one convention, labels its series. A new one is registered in {@link Providers}. */
interface Provider {
    /** What the label means; nothing if it is not this provider's. */
    Optional<Heading> read(SeriesLabel label, FileContext context);
}
