/** Downloads data. */
@NullMarked
package dev.defacto.plugin.fetch;

import org.jspecify.annotations.NullMarked;
