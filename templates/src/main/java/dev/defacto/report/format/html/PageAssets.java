package dev.defacto.report.format.html;

import dev.defacto.report.render.Templates;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The styles and scripts that a page of tables and figures holds, so that it works offline. */
final class PageAssets {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private PageAssets() {}

    static String style() {
        return Templates.resource(UPLOT + "dist/uPlot.min.css") + "\n" + Templates.resource("report.css");
    }

    static String chartScript() {
        return "/* uPlot\n" + Templates.resource(UPLOT + "LICENSE") + "*/\n"
                + Templates.resource(UPLOT + "dist/uPlot.iife.min.js")
                + scripts("address.js", "ticks.js", "painting.js", "readings.js", "charts.js");
    }

    /** What the report of several pages needs besides. */
    static String siteScript() {
        return scripts("periods.js", "search.js", "timeline.js", "pointing.js", "tables.js", "map.js", "site.js");
    }

    private static String scripts(String... names) {
        return Arrays.stream(names).map(Templates::resource).collect(Collectors.joining("\n", "\n", ""));
    }
}
