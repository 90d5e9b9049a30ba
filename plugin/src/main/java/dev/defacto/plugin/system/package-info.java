/** What several rooms need of the operating system. */
@NullMarked
package dev.defacto.plugin.system;

import org.jspecify.annotations.NullMarked;
