package dev.defacto.tabulate;

import java.util.List;
import java.util.Map;

/** The numbers of one kind of tabulation, with what they were counted from. */
record Tabulated(
        Tabulation numbers,
        int observations,
        Map<TabulateResult.Topic, Map<String, List<TabulateResult.Point>>> paths,
        List<String> remarks) {}
