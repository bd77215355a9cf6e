/** The menus and bars, and the frame that puts the subjects together. */
@Internal
@NullMarked
package rouse.ui.view.shell;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
