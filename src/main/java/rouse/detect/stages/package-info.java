/** The sleep stager, which docs/staging.md describes. */
@Internal
@NullMarked
package rouse.detect.stages;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
