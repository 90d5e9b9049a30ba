/** What a method must provide, and what it is given. */
@NullMarked
package dev.defacto.method;

import org.jspecify.annotations.NullMarked;
