/** The crawling band of Brooks and Revéiz (2002): a bounded diffusion fitted to the time spent in each zone. */
@NullMarked
package dev.defacto.crawlingband;

import org.jspecify.annotations.NullMarked;
