package dev.defacto.study;

import dev.defacto.method.Result;
import dev.defacto.spec.Warning;
import java.util.List;

/** A study's results, with what is needed to print them. */
public record Outcome(Plan plan, List<AnalysisResults> analyses, int estimated, int reused) {
    /**
     * One analysis and its results, in the order of its countries and numeraires.
     *
     * @param cautions about the analysis as a whole, such as the currencies that it left out
     * @param keys a checksum of all that each result was made from, then each supplement; empty if that is not known
     * @param supplements for Defacto's own use: what is made from the results for a series file
     */
    public record AnalysisResults(
            Plan.Step step, List<Result> results, List<Warning> cautions, List<String> keys, List<Result> supplements) {
        /** Takes the {@code main} results and then the supplements, as the keys have them. */
        static AnalysisResults of(
                Plan.Step step, List<Warning> cautions, List<String> keys, List<Result> all, int main) {
            return new AnalysisResults(step, all.subList(0, main), cautions, keys, all.subList(main, all.size()));
        }

        public List<String> warnings() {
            return Warning.texts(cautions);
        }
    }
}
