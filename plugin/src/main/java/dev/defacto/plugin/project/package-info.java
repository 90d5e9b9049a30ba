/** Lets a paper's project carry the plugin with it. Not offered to other programs. */
@NullMarked
package dev.defacto.plugin.project;

import org.jspecify.annotations.NullMarked;
