package dev.defacto.basket;

import dev.defacto.data.Currencies;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches the names in a basket's options with its anchors and other coefficients. */
final class ParameterNames {
    /** The names that results and monitoring use for something else than an anchor or a control. */
    private static final List<String> RESERVED =
            List.of(Monitor.CONSTANT, Monitor.FLEXIBILITY, Monitor.VARIANCE, Monitor.PEG);

    private final List<String> anchors;
    private final BasketOptions options;
    private final List<String> all;

    /** @throws Refusal if a control's name is taken */
    ParameterNames(List<String> anchors, BasketOptions options) {
        this.anchors = anchors;
        this.options = options;
        all = new ArrayList<>(anchors);
        all.add(Monitor.CONSTANT);
        if (options.flexibility()) {
            all.add(Monitor.FLEXIBILITY);
        }
        for (String control : options.controls().keySet()) {
            if (Stream.concat(all.stream(), RESERVED.stream()).anyMatch(control::equalsIgnoreCase)) {
                throw new Refusal(
                        options.origin().at("controls", control),
                        "the name " + Words.quote(control)
                                + " already stands for something else in this regression. Rename the control.");
            }
            all.add(control);
        }
    }

    @Nullable
    String orthogonalized() {
        if (options.orthogonalize() == null) {
            return null;
        }
        String written = options.orthogonalize().anchor();
        Location where = options.origin().at("orthogonalize");
        String anchor = find(written, anchors)
                .orElseThrow(() -> new Refusal(
                        where,
                        "'orthogonalize' names " + Words.quote(written) + ", which is not among the anchors "
                                + Words.list(anchors) + ". Add it to 'anchors', or name one of them."));
        if (anchors.size() == 1) {
            throw new Refusal(
                    where,
                    anchor
                            + " is the only anchor, so there is nothing to orthogonalize it against. Add the anchors that it follows.");
        }
        return anchor;
    }

    List<String> stable() {
        List<String> written = options.breaks().stable();
        return IntStream.range(0, written.size())
                .mapToObj(i -> find(written.get(i), all)
                        .orElseThrow(() -> new Refusal(
                                options.breaks().origin().at("stable", i),
                                "'stable' names " + Words.quote(written.get(i))
                                        + ", which is no coefficient of this regression. The choices are "
                                        + Words.list(all) + ".")))
                .distinct()
                .toList();
    }

    /** An anchor may be named as under {@code anchors}, by its country for example. */
    private Optional<String> find(String written, List<String> known) {
        return known.stream()
                .filter(written.strip()::equalsIgnoreCase)
                .findFirst()
                .or(() -> anchors.stream()
                        .filter(anchor -> Currencies.denotes(written, anchor))
                        .findFirst());
    }
}
