package dev.defacto.script;

import java.util.Map;

/**
 * What a script made, and from what.
 *
 * @param inputs a checksum of each file that it was given, by its path from the script
 * @param provenance a checksum of the study, its data and the release, from which other analyses' results follow
 * @param outputs the text of each CSV file that it wrote, by the file's name
 */
public record ScriptRun(Map<String, String> inputs, String provenance, Map<String, String> outputs) {}
