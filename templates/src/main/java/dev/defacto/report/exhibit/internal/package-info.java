/** What presenters, composers and renderers share about figures. */
@NullMarked
package dev.defacto.report.exhibit.internal;

import org.jspecify.annotations.NullMarked;
