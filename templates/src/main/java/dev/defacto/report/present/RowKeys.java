package dev.defacto.report.present;

import dev.defacto.report.exhibit.Panel;
import java.util.List;
import java.util.stream.IntStream;

/** Gives the rows of a panel the keys by which a study's {@code rows} names them. */
final class RowKeys {
    private RowKeys() {}

    static Panel of(Panel panel, List<String> keys) {
        return panel.with(IntStream.range(0, keys.size())
                .mapToObj(i -> {
                    Panel.Line line = panel.lines().get(i);
                    return new Panel.Line(keys.get(i), line.label(), line.cells(), line.startsGroup());
                })
                .toList());
    }
}
