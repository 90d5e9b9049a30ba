package dev.defacto.data.read.shape;

import dev.defacto.data.read.cells.PeriodText;
import dev.defacto.data.read.cells.Sheet;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.SourceSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the layout of a sheet, and reads its series. */
public final class SheetShapes {
    private SheetShapes() {}

    /** Takes the test of whether a provider knows some of the series as exchange rates. */
    public static Observations read(Sheet whole, SourceSpec spec, Location file, Predicate<Observations> knownRates) {
        Sheet sheet = RowFilter.apply(PackedKeys.unpacked(whole), spec);
        Observations keyed = new Observations(sheet, spec, file);
        // Any other long table keeps the short names of its own column of names.
        if (KeyedTable.read(sheet, keyed, knownRates)) {
            return keyed;
        }
        Observations observations = new Observations(sheet, spec, file);
        if (MonthGrid.read(sheet, observations)
                || DatesAcross.read(sheet, observations)
                || KeyedRows.read(sheet, observations)) {
            return observations;
        }
        try {
            readDown(sheet, observations);
        } catch (Refusal refusal) {

            throw observations.questionsOr(refusal);
        }
        return observations;
    }

    private static void readDown(Sheet sheet, Observations observations) {
        List<SideBySide.Part> parts = SideBySide.split(SplitDates.joined(withPeriodsAsDays(sheet), observations.file));
        for (SideBySide.Part part : parts) {
            List<DatedTable> blocks = new TableFinder(part.sheet(), observations).find();
            for (int block = 0; block < blocks.size(); block++) {
                if (parts.size() > 1 || !LongTable.read(blocks.get(block), observations)) {
                    WideTable.read(blocks.get(block), observations, part, block);
                }
            }
        }
    }

    /** Where each column states its own frequency, the rows mix years, quarters and months. */
    private static Sheet withPeriodsAsDays(Sheet sheet) {
        Set<String> keys = sheet.rows().stream()
                .limit(20)
                .map(row -> SeriesLabel.key(row.cells().get(0)))
                .collect(Collectors.toSet());
        if (!keys.contains("timeperiod") || !(keys.contains("frequency") || keys.contains("freq"))) {
            return sheet;
        }
        return sheet.rewritten(0, row -> {
            List<String> cells = new ArrayList<>(row.cells());
            cells.set(0, PeriodText.lastDay(cells.get(0)));
            return cells;
        });
    }
}
