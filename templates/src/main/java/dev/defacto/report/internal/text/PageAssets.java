package dev.defacto.report.internal.text;

import dev.defacto.report.render.Templates;

/** The styles and scripts that a page of tables and figures holds, so that it works offline. */
public final class PageAssets {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private PageAssets() {}

    public static String style() {
        return Templates.resource(UPLOT + "dist/uPlot.min.css") + "\n" + Templates.resource("report.css");
    }

    public static String chartScript() {
        return "/* uPlot\n" + Templates.resource(UPLOT + "LICENSE") + "*/\n"
                + Templates.resource(UPLOT + "dist/uPlot.iife.min.js") + Templates.resource("charts.js");
    }
}
