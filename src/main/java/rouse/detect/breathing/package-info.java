/** Suggests apneas, hypopneas and RERAs by the scoring rules. */
@Internal
@NullMarked
package rouse.detect.breathing;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
