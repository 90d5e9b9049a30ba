/** The rules that cut rates into periods and give each its verdict. */
@NullMarked
package dev.defacto.classify.rules;

import org.jspecify.annotations.NullMarked;
