/** The window. Its sub-packages, one a subject, draw the model and turn gestures into actions. */
@NullMarked
package rouse.ui.view;

import org.jspecify.annotations.NullMarked;
