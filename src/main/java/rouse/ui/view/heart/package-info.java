/** Beats, heart rate variability and its maps. */
@Internal
@NullMarked
package rouse.ui.view.heart;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
