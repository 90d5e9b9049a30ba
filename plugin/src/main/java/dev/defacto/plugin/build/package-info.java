/** Brings a project's outputs up to date. Not offered to other programs. */
@NullMarked
package dev.defacto.plugin.build;

import org.jspecify.annotations.NullMarked;
