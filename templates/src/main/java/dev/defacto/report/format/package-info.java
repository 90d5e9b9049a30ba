/** What the formats share. */
@NullMarked
package dev.defacto.report.format;

import org.jspecify.annotations.NullMarked;
