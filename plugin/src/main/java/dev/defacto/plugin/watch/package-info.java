/** Notices saved inputs, and shows the outputs in a browser. */
@NullMarked
package dev.defacto.plugin.watch;

import org.jspecify.annotations.NullMarked;
