/** The table and series of an author's script. */
@NullMarked
package dev.defacto.report.present.script;

import org.jspecify.annotations.NullMarked;
