package dev.defacto.data.read.container;

import com.fasterxml.jackson.databind.JsonNode;
import dev.defacto.spec.Location;
import dev.defacto.spec.Refusal;
import dev.defacto.spec.Words;

/** Web services answer in pages, and one page reads like the whole. */
final class JsonPages {
    private JsonPages() {}

    static void refusePart(JsonNode root, Location file) {
        JsonNode worldBank = root.path(0);
        if (worldBank.has("page") && worldBank.path("pages").asInt() > 1) {
            throw new Refusal(
                    file,
                    "this is only page " + worldBank.path("page").asInt() + " of "
                            + worldBank.path("pages").asInt()
                            + ". Give the source its 'url' and run 'mvn defacto:fetch', which follows the pages; or download it again with a larger 'per_page'.");
        }
        // DBnomics and FRED.
        refusePart(root.path("series"), "num_found", "docs", "series", file);
        refusePart(root, "count", "observations", "observations", file);
    }

    private static void refusePart(JsonNode answer, String total, String list, String noun, Location file) {
        if (answer.path(list).isArray()
                && answer.path(total).asInt() > answer.path(list).size()) {
            throw new Refusal(
                    file,
                    Words.format(
                            "this holds only %,d of the %,d %s that were asked for. Download it again with a larger 'limit', or ask for less.",
                            answer.path(list).size(), answer.path(total).asInt(), noun));
        }
    }
}
