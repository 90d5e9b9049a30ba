package dev.defacto.report.exhibit;

import java.util.List;

/**
 * What one result tells of its currency, for the timeline and the country's page.
 *
 * @param spells its periods in order
 * @param episodes what is marked over them. A method without spells marks those of the others
 */
public record Chronicle(List<Spell> spells, List<Episode> episodes) {}
