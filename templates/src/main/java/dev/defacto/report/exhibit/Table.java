package dev.defacto.report.exhibit;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of one or more panels, whose columns line up.
 *
 * @param layout makes the panels that a main table prints, where they are not those that its CSV keeps. It takes the
 *     keys in the study's {@code rows}, or none
 */
public record Table(
        String suffix,
        String caption,
        List<Panel> panels,
        Notes remarks,
        Place place,
        @Nullable Function<List<String>, List<Panel>> layout)
        implements Exhibit {
    public Table(String suffix, String caption, List<Panel> panels, Notes remarks) {
        this(suffix, caption, panels, remarks, Place.BODY, null);
    }

    public Table(String suffix, String caption, Panel panel, Notes remarks) {
        this(suffix, caption, List.of(panel), remarks);
    }

    @Override
    public Table at(Place other) {
        return new Table(suffix, caption, panels, remarks, other, layout);
    }

    public Table printedAs(Function<List<String>, List<Panel>> other) {
        return new Table(suffix, caption, panels, remarks, place, other);
    }

    public Table with(Notes others) {
        return new Table(suffix, caption, panels, others, place, layout);
    }

    public Table with(List<Panel> others) {
        return new Table(suffix, caption, others, remarks, place, layout);
    }

    public Table map(UnaryOperator<Panel> change) {
        return with(panels.stream().map(change).toList());
    }

    public Stream<Panel.Line> lines() {
        return panels.stream().flatMap(panel -> panel.lines().stream());
    }

    public Stream<Cell> cells() {
        return lines().flatMap(line -> line.cells().stream());
    }
}
