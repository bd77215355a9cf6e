/** The tour, practice and the time-frequency laboratory. */
@Internal
@NullMarked
package rouse.ui.view.teach;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
