/** What several parts of the plugin share. */
@NullMarked
package dev.defacto.plugin.internal;

import org.jspecify.annotations.NullMarked;
