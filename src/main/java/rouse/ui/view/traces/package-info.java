/** The page of traces, with its stages and events. */
@Internal
@NullMarked
package rouse.ui.view.traces;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
