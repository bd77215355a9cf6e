/** Charts with axes, as values, and how they are drawn on any {@link rouse.figure.Sheet}. */
@Internal
@NullMarked
package rouse.figure;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
