/** Tables and figures with no markup in them. All text is plain Unicode, escaped only when rendered. */
@NullMarked
package dev.defacto.report.exhibit;

import org.jspecify.annotations.NullMarked;
