"""Headless Chromium, driven over its DevTools pipe. It opens no socket."""

import base64
import itertools
import json
import os
import subprocess
import tempfile
import time
from collections.abc import Callable
from typing import Any

FLAGS = """--headless --use-angle=swiftshader --enable-unsafe-swiftshader --disable-quic --no-first-run
--disable-background-networking --disable-component-update --disable-sync --remote-debugging-pipe""".split()
CONTROL = 2


class Browser:
    def __init__(self, *flags: str) -> None:
        self.profile = tempfile.TemporaryDirectory(prefix="kmpviz-", ignore_cleanup_errors=True)
        flags = (*FLAGS, *flags, f"--user-data-dir={self.profile.name}", *["--no-sandbox"] * (os.geteuid() == 0))
        # Chromium reads commands from descriptor 3 and answers on 4.
        self.process = subprocess.Popen(["bash", "-c", 'exec chromium "$@" 3<&0 4>&1 >/dev/null 2>&1', "-", *flags],
                                        stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.numbers = itertools.count(1)
        self.unread = b""
        self.events: list[dict[str, Any]] = []
        self.session: dict[str, str] = {}
        self.open_tab()

    def open_tab(self) -> dict[str, str]:
        """Goes on in a new tab, and returns what switch_to() needs to get back to the old one."""
        old, self.session = self.session, {}
        target = self.call("Target.createTarget", url="about:blank")["targetId"]
        self.session["sessionId"] = self.call("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]
        return old

    def switch_to(self, tab: dict[str, str]) -> None:
        self.session = tab
        self.call("Page.bringToFront")

    def close(self) -> None:
        self.process.terminate()
        self.process.communicate()
        self.profile.cleanup()

    def call(self, method: str, **params: Any) -> dict[str, Any]:
        number = next(self.numbers)
        command = {"id": number, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        self.process.stdin.flush()
        while (message := self.receive()).get("id") != number:
            self.events.append(message)
        if "error" in message:
            raise RuntimeError(f"{method}: {message['error']}")
        return message["result"]

    def receive(self) -> dict[str, Any]:
        while b"\0" not in self.unread:
            if not (more := self.process.stdout.read1()):
                raise RuntimeError("Chromium has ended")
            self.unread += more
        message, self.unread = self.unread.split(b"\0", 1)
        return json.loads(message)

    def value(self, expression: str) -> Any:
        reply = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        return reply["result"].get("value")

    def value_unless_loading(self, expression: str) -> Any:
        """A page that is replaced while it is being asked gives no answer."""
        try:
            return self.value(expression)
        except RuntimeError as error:
            if "navigated or closed" not in str(error) and "context was destroyed" not in str(error):
                raise
            return None

    def wait_for(self, find: str | Callable[[], Any]) -> Any:
        """Returns the value of an expression or a function, once it is true."""
        deadline = time.monotonic() + 60
        while not (found := self.value_unless_loading(find) if isinstance(find, str) else find()):
            if time.monotonic() > deadline:
                raise AssertionError(f"gave up waiting for {find}")
            time.sleep(0.02)
        return found

    def resize(self, width: int, height: int, density: float = 1, phone: bool = False) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=density,
                  mobile=phone)
        self.call("Emulation.setTouchEmulationEnabled", enabled=phone)

    def press(self, *keys: str, modifiers: int = 0, **more: Any) -> None:
        for key, kind in itertools.product(keys, ["keyDown", "keyUp"]):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, modifiers=modifiers, **more)

    def click(self, x: float, y: float) -> None:
        for kind in ["mousePressed", "mouseReleased"]:
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, x=x, y=y)

    def stroke(self, *points: tuple[float, float]) -> None:
        """A finger's path; with one point, a tap. It is stamped as quick, however busy the machine is."""
        start = time.time()
        for k, point in enumerate([*points, None]):
            kind = "touchEnd" if point is None else "touchMove" if k > 0 else "touchStart"
            self.call("Input.dispatchTouchEvent", type=kind, timestamp=start + 0.02 * k,
                      touchPoints=[{"x": point[0], "y": point[1]}] if point else [])

    def screenshot(self) -> bytes:
        return base64.b64decode(self.call("Page.captureScreenshot")["data"])
