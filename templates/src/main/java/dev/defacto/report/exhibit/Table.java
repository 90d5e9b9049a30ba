package dev.defacto.report.exhibit;

import java.util.List;

/** A table of one or more panels, whose columns line up. */
public record Table(String suffix, String caption, List<Panel> panels, List<String> notes) implements Exhibit {}
