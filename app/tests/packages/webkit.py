"""Opens the address in WebKitGTK, presses the right arrow, and prints the title and the narration."""

import os
import sys

import gi

# A virtual display has no GPU to share buffers with.
os.environ.update(WEBKIT_DISABLE_DMABUF_RENDERER="1", NO_AT_BRIDGE="1")
gi.require_versions({"Gtk": "3.0", "WebKit2": "4.1"})
from gi.repository import GLib, Gtk, WebKit2

STEP_ONCE = """
const pause = () => new Promise(resolve => setTimeout(resolve, 50));
const narration = () => document.getElementById("narration").textContent;
while (!narration()) await pause();
const before = narration();
dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
while (narration() === before) await pause();
return document.title + "\\n" + narration();
"""


def report(view: WebKit2.WebView, result: object) -> None:
    try:
        print(view.call_async_javascript_function_finish(result).to_string())
    finally:
        Gtk.main_quit()


def step_when_loaded(view: WebKit2.WebView, event: WebKit2.LoadEvent) -> None:
    if event == WebKit2.LoadEvent.FINISHED:
        view.call_async_javascript_function(STEP_ONCE, -1, None, None, None, None, report)


def main(address: str) -> None:
    view = WebKit2.WebView(web_context=WebKit2.WebContext.new_ephemeral())
    view.connect("load-changed", step_when_loaded)
    window = Gtk.Window(default_width=1000, default_height=600, child=view)
    window.show_all()
    view.load_uri(address)
    GLib.timeout_add_seconds(120, Gtk.main_quit)
    Gtk.main()


if __name__ == "__main__":
    main(sys.argv[1])
