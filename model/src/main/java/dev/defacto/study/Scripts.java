package dev.defacto.study;

import dev.defacto.script.ScriptJob;
import dev.defacto.script.ScriptResult;
import java.util.List;

/** Runs authors' scripts. It keeps its own cache, as what a script is given exists only once the earlier results are printed. */
@FunctionalInterface
public interface Scripts {
    /** Takes the results of the analyses that the script names. It may be called from several threads. */
    ScriptResult run(ScriptJob job, List<Outcome.AnalysisResults> earlier);
}
