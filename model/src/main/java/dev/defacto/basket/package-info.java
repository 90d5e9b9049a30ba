/** Basket weights, flexibility and their breaks, after Frankel and Xie (2010). */
@NullMarked
package dev.defacto.basket;

import org.jspecify.annotations.NullMarked;
