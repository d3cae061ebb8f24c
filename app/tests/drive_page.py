"""Opens an exported page in headless Chromium as a phone, uses it, and prints what it shows."""
import itertools
import json
import os
import pathlib
import subprocess
import sys
import time
from typing import Any

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --user-data-dir=profile --remote-debugging-pipe""".split()
CONTROL = 2
if os.geteuid() == 0:
    FLAGS.append("--no-sandbox")

# Chromium reads commands from descriptor 3 and answers on 4.
browser = subprocess.Popen(["bash", "-c", 'exec chromium "$@" 3<&0 4>&1 >/dev/null', "-", *FLAGS],
                           stdin=subprocess.PIPE, stdout=subprocess.PIPE)
numbers = itertools.count(1)
page: dict[str, str] = {}


def call(method: str, **params: Any) -> dict[str, Any]:
    number = next(numbers)
    browser.stdin.write(json.dumps({"id": number, "method": method, "params": params, **page}).encode() + b"\0")
    browser.stdin.flush()
    while True:
        reply = json.loads(b"".join(iter(lambda: browser.stdout.read(1) or b"\0", b"\0")))
        if reply.get("id") == number:
            return reply["result"]


def value(expression: str) -> Any:
    return call("Runtime.evaluate", expression=expression, returnByValue=True)["result"].get("value")


def report(name: str) -> None:
    print(f"{name}:", value("count.textContent"))


def centre(element: str) -> dict[str, float]:
    return value(f"(b => ({{x: b.x + b.width / 2, y: b.y + b.height / 2}}))({element}.getBoundingClientRect())")


def press(*keys: str, modifiers: int = 0) -> None:
    for key, kind in itertools.product(keys, ["keyDown", "keyUp"]):
        call("Input.dispatchKeyEvent", type=kind, key=key, modifiers=modifiers)


def click(element: str) -> None:
    for kind in ["mousePressed", "mouseReleased"]:
        call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **centre(element))
    report(element)


try:
    target = call("Target.createTarget", url="about:blank")["targetId"]
    page["sessionId"] = call("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]
    call("Emulation.setDeviceMetricsOverride", width=390, height=800, deviceScaleFactor=2, mobile=True)
    call("Page.navigate", url=pathlib.Path(sys.argv[1]).resolve().as_uri())
    while not value("window.count?.textContent"):
        time.sleep(0.05)
    press("ArrowRight", "ArrowRight")
    report("Right Right")
    press("End", "PageUp")
    report("End PageUp")
    click("first")
    click("slider")
    for kind, points in [("touchStart", [300]), ("touchMove", [200]), ("touchMove", [100]), ("touchEnd", [])]:
        call("Input.dispatchTouchEvent", type=kind, touchPoints=[{"x": x, "y": 100} for x in points])
    report("swipe")
    print("wider than the phone:", value("document.documentElement.scrollWidth > 390"))
    if value("!problem.hidden"):
        press("Home")
        press("ArrowRight", "ArrowRight", modifiers=CONTROL)
        report("two on")
        press("ArrowLeft", modifiers=CONTROL)
        report("one back")
        value("problem.selectedIndex = 2; problem.dispatchEvent(new Event('change'))")
        report("list")
finally:
    browser.terminate()
    browser.wait()
