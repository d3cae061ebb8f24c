"""Opens an exported page in headless Chromium as a phone, uses it, and prints what it shows."""
import pathlib
import sys

from browser import CONTROL, Browser

browser = Browser()


def report(name: str) -> None:
    print(f"{name}:", browser.value("count.textContent"))


def click(element: str) -> None:
    browser.click(*browser.value(f"(b => [b.x + b.width / 2, b.y + b.height / 2])({element}.getBoundingClientRect())"))
    report(element)


try:
    browser.resize(390, 800, 2, phone=True)
    browser.call("Page.navigate", url=pathlib.Path(sys.argv[1]).resolve().as_uri())
    browser.wait_for("window.count?.textContent")
    browser.press("ArrowRight", "ArrowRight")
    report("Right Right")
    browser.press("End", "PageUp")
    report("End PageUp")
    click("first")
    click("slider")
    browser.stroke((300, 100), (200, 100), (100, 100))
    report("swipe")
    print("wider than the phone:", browser.value("document.documentElement.scrollWidth > 390"))
    if browser.value("!problem.hidden"):
        browser.press("Home")
        browser.press("ArrowRight", "ArrowRight", modifiers=CONTROL)
        report("two on")
        browser.press("ArrowLeft", modifiers=CONTROL)
        report("one back")
        browser.value("problem.selectedIndex = 2; problem.dispatchEvent(new Event('change'))")
        report("list")
    else:
        print("cells shrunk:", browser.value("live.querySelector('.stage').getScreenCTM().a < 1"))
        browser.resize(844, 390, 2, phone=True)
        browser.wait_for("live.querySelector('.stage').getScreenCTM().a >= 1")
        print("narration in sight:", browser.value("""document.querySelector('.why').getBoundingClientRect().bottom <=
                                                      document.querySelector('nav').getBoundingClientRect().top"""))
        print("printed stage:", browser.value("""onbeforeprint(),
            document.querySelector('#pages .stage').getAttribute('preserveAspectRatio')"""))
finally:
    browser.close()
