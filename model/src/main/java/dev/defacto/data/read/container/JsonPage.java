package dev.defacto.data.read.container;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;

/**
 * What an answer of the World Bank, DBnomics, FRED or another web service says of its pages. One reads like the whole.
 *
 * @param place where its records are, as a JSON pointer
 * @param total the records of all pages; 0 if it does not say
 * @param pages how many there are, where they are asked for by number; else 0
 */
public record JsonPage(String place, int total, int pages) {
    /** In a layout that is not known, the records are the longest list. */
    public static JsonPage of(JsonNode page) {
        if (page.path(0).has("pages")) {
            return new JsonPage(
                    "/1", page.at("/0/total").asInt(), page.at("/0/pages").asInt());
        }
        if (page.path("series").has("docs")) {
            return new JsonPage("/series/docs", page.at("/series/num_found").asInt(), 0);
        }
        String place = page.propertyStream()
                .filter(field -> field.getValue().isArray())
                .max(Comparator.comparingInt(field -> field.getValue().size()))
                .map(field -> JsonPointer.empty().appendProperty(field.getKey()).toString())
                .orElse("");
        return new JsonPage(
                place, place.equals("/observations") ? page.path("count").asInt() : 0, 0);
    }

    /** Whether more must follow so many pages and records. */
    public boolean lacksMore(int pagesSoFar, int records) {
        return pages > 0 ? pagesSoFar < pages : records < total;
    }
}
