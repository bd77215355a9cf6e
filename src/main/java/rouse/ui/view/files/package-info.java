/** Opening, importing, exporting and reporting, and the work list. */
@Internal
@NullMarked
package rouse.ui.view.files;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
