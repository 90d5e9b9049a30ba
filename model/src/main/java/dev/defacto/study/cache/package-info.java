/** What a build keeps for the next. */
@NullMarked
package dev.defacto.study.cache;

import org.jspecify.annotations.NullMarked;
