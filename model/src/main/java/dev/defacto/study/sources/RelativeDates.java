package dev.defacto.study.sources;

import dev.defacto.spec.Study;
import dev.defacto.spec.StudyParser;
import dev.defacto.study.Methods;
import dev.defacto.study.Plan;
import dev.defacto.study.StudyFile;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** Works out the dates that a study states from the last date of its rates. */
public final class RelativeDates {
    private RelativeDates() {}

    public static Study resolve(StudyFile file, List<Plan.Loaded> sources) {
        // With no rates at all the study fails for that reason, and any date will do.
        LocalDate last = sources.stream()
                .flatMap(loaded -> loaded.source().columns().stream())
                .filter(column -> column.quote() != null && column.series().size() > 0)
                .map(column -> column.series().date(column.series().size() - 1))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.EPOCH);
        return new StudyParser(Methods.options()).withLastDate(file.study(), last, file.problems());
    }
}
