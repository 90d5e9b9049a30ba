package dev.defacto.study;

import dev.defacto.method.Result;
import java.util.List;

/** A study's results, with what is needed to print them. */
public record Outcome(Plan plan, List<AnalysisResults> analyses, int estimated, int reused) {
    /**
     * One analysis and its results, in the order of its countries and numeraires.
     *
     * @param warnings about the analysis as a whole, such as the currencies that it left out
     * @param keys a checksum of all that each result was made from, then each supplement; empty if that is not known
     * @param supplements for Defacto's own use: what is made from the results for a series file
     */
    public record AnalysisResults(
            Plan.Step step, List<Result> results, List<String> warnings, List<String> keys, List<Result> supplements) {
        public AnalysisResults(Plan.Step step, List<Result> results, List<String> warnings, List<String> keys) {
            this(step, results, warnings, keys, List.of());
        }

        public AnalysisResults(Plan.Step step, List<Result> results, List<String> warnings) {
            this(step, results, warnings, List.of());
        }

        public AnalysisResults(Plan.Step step, List<Result> results) {
            this(step, results, step.warnings());
        }
    }
}
