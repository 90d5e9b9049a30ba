/** Brings a project's outputs up to date. */
@NullMarked
package dev.defacto.plugin.build;

import org.jspecify.annotations.NullMarked;
