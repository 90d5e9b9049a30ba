/** The last stage of reading: the study's keys and the file's headings together make a source. Not offered to other programs. */
@NullMarked
package dev.defacto.data.read.source;

import org.jspecify.annotations.NullMarked;
