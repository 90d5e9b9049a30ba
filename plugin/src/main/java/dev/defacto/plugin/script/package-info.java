/** Runs authors' scripts, or takes the outputs that were accepted for them. */
@NullMarked
package dev.defacto.plugin.script;

import org.jspecify.annotations.NullMarked;
