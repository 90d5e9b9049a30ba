/** Lets a paper's project carry the plugin with it. */
@NullMarked
package dev.defacto.plugin.project;

import org.jspecify.annotations.NullMarked;
