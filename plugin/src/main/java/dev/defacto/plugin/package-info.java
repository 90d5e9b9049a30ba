/** The Maven goals. Each is a thin layer over the model and the templates. */
@NullMarked
package dev.defacto.plugin;

import org.jspecify.annotations.NullMarked;
