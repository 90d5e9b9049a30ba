/** The whole report, with its exhibits numbered and laid out once for every format. */
@NullMarked
package dev.defacto.report.document;

import org.jspecify.annotations.NullMarked;
