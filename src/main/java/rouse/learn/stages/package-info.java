/** Trains and judges the sleep stager. */
@Internal
@NullMarked
package rouse.learn.stages;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
