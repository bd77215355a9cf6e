/** Comparing scorings, and settling where they differ. */
@Internal
@NullMarked
package rouse.ui.view.consensus;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
