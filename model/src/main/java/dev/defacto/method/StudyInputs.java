package dev.defacto.method;

import dev.defacto.countries.Grouping;
import dev.defacto.data.Catalogue;
import dev.defacto.spec.Study;
import java.util.Map;

/**
 * All that a study's analyses can draw on.
 *
 * @param groupings those that could be read
 */
public record StudyInputs(Study study, Catalogue catalogue, Map<String, Grouping> groupings) {}
