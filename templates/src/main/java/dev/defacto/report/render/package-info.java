/** The Mustache templates, what they see, and how their text is escaped. */
@NullMarked
package dev.defacto.report.render;

import org.jspecify.annotations.NullMarked;
