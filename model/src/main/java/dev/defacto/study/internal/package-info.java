/** The cache, and what else a run shares with the plugin. Not offered to other programs. */
@NullMarked
package dev.defacto.study.internal;

import org.jspecify.annotations.NullMarked;
