/** Other people's classifications, and how far ours agrees with them. */
@NullMarked
package dev.defacto.classify.published;

import org.jspecify.annotations.NullMarked;
