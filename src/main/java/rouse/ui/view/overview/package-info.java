/** The night at a glance. */
@Internal
@NullMarked
package rouse.ui.view.overview;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
