/** Controls, forms and tables that every subject uses. */
@Internal
@NullMarked
package rouse.ui.view.kit;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
