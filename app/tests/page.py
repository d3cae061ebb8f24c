"""kmpviz.html in a browser, used by the names of its controls."""

from pathlib import Path

from browser import Browser

PAGE = Path(__file__).resolve().parents[2] / "build-web/kmpviz.html"


class Page(Browser):
    address: str = PAGE.as_uri()

    def open(self, fragment: str = "") -> None:
        self.load(fragment)
        self.wait_for("window.page?.frames")
        self.settle()

    def load(self, fragment: str = "") -> None:
        self.call("Page.navigate", url="about:blank")
        self.wait_for("!window.page")
        self.call("Page.navigate", url=self.address + fragment)

    def reload(self) -> None:
        self.value("window.isOld = true")
        self.call("Page.reload")
        self.wait_for("!window.isOld && window.page?.frames")
        self.settle()

    def settle(self) -> None:
        """Waits until no frame has come for longer than the address and the narration lag."""
        self.value("""(async () => {
            for (let seen; seen !== page.frames || isWorking || program.hasEvents();) {
              seen = page.frames;
              await sleep(170);
              await new Promise(requestAnimationFrame);
            }})()""")

    def place(self, control: str) -> list[float] | None:
        return self.value(f"program.placeOf('{control}')?.map(pixels => pixels / page.density)")

    def use(self, *controls: str) -> None:
        """Clicks each, or on a phone taps it. A panel is scrolled until the control shows."""
        for control in controls:
            if control.startswith(("menu.", "link.")) and not self.place(control):
                self.use("menu")
            for _ in range(10):
                if self.place(control):
                    break
                self.stroke((200, 330), (200, 280), (200, 130))
                self.settle()
            if not (place := self.place(control)):
                raise AssertionError(f"no control {control}")
            self.stroke(place) if self.value("navigator.maxTouchPoints") else self.click(*place)
            self.settle()

    def type(self, text: str) -> None:
        self.call("Input.insertText", text=text)
        self.settle()

    def title(self) -> str:
        self.settle()
        return self.value("document.title")

    def fragment(self) -> str:
        self.settle()
        return self.value("location.hash")

    def narration(self) -> str:
        self.settle()
        return self.value("document.querySelector('#narration[aria-live]').textContent")
