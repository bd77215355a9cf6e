/** Shows a figure in the window, with a read-out and an export. */
@Internal
@NullMarked
package rouse.ui.view.figure;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
