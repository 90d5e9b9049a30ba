/** An author's own script as an analysis: what it is given, and what its files mean. The plugin runs it. */
@NullMarked
package dev.defacto.script;

import org.jspecify.annotations.NullMarked;
