/** Countries, their money in each year, and groups of them. */
@NullMarked
package dev.defacto.countries;

import org.jspecify.annotations.NullMarked;
