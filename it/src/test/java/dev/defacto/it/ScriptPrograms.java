package dev.defacto.it;

import dev.defacto.plugin.script.Interpreters;
import dev.defacto.spec.Language;
import java.time.Duration;
import java.util.Map;

/** The interpreters that the tests' scripts need. */
final class ScriptPrograms {
    private ScriptPrograms() {}

    /** R and Python, if the study has a script. */
    static Interpreters forStudy(String study) throws InterruptedException {
        return study.contains("method: script") ? real(Duration.ofMinutes(5)) : Interpreters.NONE;
    }

    static Interpreters real(Duration limit) throws InterruptedException {
        Tools.need("Rscript");
        return new Interpreters(
                Map.of(Language.PYTHON, Tools.needPythonModule("statsmodels")), System.getenv("PATH"), limit, false);
    }
}
