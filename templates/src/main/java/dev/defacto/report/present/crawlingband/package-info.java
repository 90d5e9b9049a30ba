/** The tables, figures and series of {@code crawling-band}. */
@NullMarked
package dev.defacto.report.present.crawlingband;

import org.jspecify.annotations.NullMarked;
