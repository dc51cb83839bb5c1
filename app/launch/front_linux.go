//go:build cgo

package launch

/*
#cgo pkg-config: gtk+-3.0
#include <gtk/gtk.h>
#include <gdk/gdkx.h>

// Runs as each widget is realised, before the window manager sees it.
static gboolean attach_to_parent(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer handle) {
	GtkWidget *widget = g_value_get_object(values);
	if (!GTK_IS_FILE_CHOOSER_DIALOG(widget)) return TRUE;
	GdkDisplay *display = gtk_widget_get_display(widget);
	if (!GDK_IS_X11_DISPLAY(display)) return FALSE;
	GdkWindow *parent = gdk_x11_window_foreign_new_for_display(display, (Window)handle);
	if (parent) gdk_window_set_transient_for(gtk_widget_get_window(widget), parent);
	return FALSE;
}

static void watch_for_dialog(uintptr_t handle) {
	g_type_class_ref(GTK_TYPE_WIDGET);
	guint realize = g_signal_lookup("realize", GTK_TYPE_WIDGET);
	g_signal_add_emission_hook(realize, 0, attach_to_parent, (gpointer)handle, NULL);
}
*/
import "C"

// keepDialogInFrontOf makes the next dialog belong to an X11 window, which sqweek/dialog
// cannot. A click on the waiting window would otherwise hide the dialog behind it.
func keepDialogInFrontOf(window uintptr) {
	if window != 0 {
		C.watch_for_dialog(C.uintptr_t(window))
	}
}

// letAnotherWindowComeForward has nothing to do: on X11 a window asks the window manager for that itself.
func letAnotherWindowComeForward() {}
