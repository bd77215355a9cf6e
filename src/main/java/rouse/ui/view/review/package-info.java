/** The queues of suggestions, the table of events and the detectors. */
@Internal
@NullMarked
package rouse.ui.view.review;

import org.jspecify.annotations.NullMarked;
import rouse.Internal;
