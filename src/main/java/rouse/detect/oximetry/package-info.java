/** Suggests desaturations. */
@Internal
@NullMarked
package rouse.detect.oximetry;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
