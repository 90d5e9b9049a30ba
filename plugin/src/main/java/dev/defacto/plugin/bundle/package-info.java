/** Makes the replication archive. Not offered to other programs. */
@NullMarked
package dev.defacto.plugin.bundle;

import org.jspecify.annotations.NullMarked;
