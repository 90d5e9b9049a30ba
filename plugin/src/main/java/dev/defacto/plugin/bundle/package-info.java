/** Makes the replication archive. */
@NullMarked
package dev.defacto.plugin.bundle;

import org.jspecify.annotations.NullMarked;
