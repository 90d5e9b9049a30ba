/** The method {@code tabulate}: what the results of another analysis show across countries. */
@NullMarked
package dev.defacto.tabulate.internal;

import org.jspecify.annotations.NullMarked;
