/** Downloads data. Not offered to other programs. */
@NullMarked
package dev.defacto.plugin.fetch;

import org.jspecify.annotations.NullMarked;
