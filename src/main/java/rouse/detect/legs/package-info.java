/** Suggests leg movements by the scoring rules. */
@Internal
@NullMarked
package rouse.detect.legs;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
