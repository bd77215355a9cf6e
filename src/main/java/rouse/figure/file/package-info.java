/** Figures as SVG, PDF and PNG, with no window and no display. */
@Internal
@NullMarked
package rouse.figure.file;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
