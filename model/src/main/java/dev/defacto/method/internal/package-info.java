/** What only our own methods need. Not offered to other programs. */
@NullMarked
package dev.defacto.method.internal;

import org.jspecify.annotations.NullMarked;
