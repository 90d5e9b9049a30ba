/** Loading a study's data files. */
@NullMarked
package dev.defacto.study.sources;

import org.jspecify.annotations.NullMarked;
