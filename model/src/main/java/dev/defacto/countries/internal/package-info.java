/** Countries as against currencies: who used which money, and data and groups that are given by country. */
@NullMarked
package dev.defacto.countries.internal;

import org.jspecify.annotations.NullMarked;
