/** The figures of the heart, for the window and the command line alike. */
@Internal
@NullMarked
package rouse.hrv.plots;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
