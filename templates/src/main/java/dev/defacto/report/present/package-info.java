/** What the presenters of all methods share. Each method's own is in a package under this one. */
@NullMarked
package dev.defacto.report.present;

import org.jspecify.annotations.NullMarked;
