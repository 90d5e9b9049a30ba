/** Writing files whole, and one build at a time. */
@NullMarked
package dev.defacto.study.files;

import org.jspecify.annotations.NullMarked;
