/** Nodes that draw themselves into pixels. */
@Internal
@NullMarked
package rouse.ui.view.plot;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
