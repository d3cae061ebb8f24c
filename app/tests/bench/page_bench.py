"""Times the page against the native program, in turns, and counts its frames while it rests."""

import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
sys.path.append(str(ROOT / "app/tests"))
from page import Page

PROBE = "GATTACAGATTC"
TURNS = 15
# From a file in memory to the end of the frame that shows it.
OPEN = """(async () => {
  runtime.FS.writeFile("dna.txt", dna);
  const start = performance.now();
  program.drop("dna.txt");
  for (turn(); isWorking; turn()) await sleep(5);
  return (performance.now() - start) / 1000;
})()"""


def native_seconds(path: Path) -> float:
    start = time.perf_counter()
    subprocess.run([ROOT / "build/kmpviz", "search", "--all", "--pattern", PROBE, "--text-file", path],
                   check=True, capture_output=True)
    return time.perf_counter() - start


def page_seconds(page: Page, text: str) -> float:
    page.open(f"#text=A&pattern={PROBE}&all")
    page.value(f"void (window.dna = '{text}')")
    seconds = page.value(OPEN)
    assert int(page.value("document.title").split()[-1]) > len(text), "the frame does not show the text"
    return seconds


def main(page: Page, path: Path) -> None:
    text = "".join(random.Random(1).choices("ACGT", k=1_000_000))
    path.write_text(text)
    page.resize(1280, 720)
    pairs = [(page_seconds(page, text), page.settle() or native_seconds(path)) for _ in range(TURNS)]
    measured, baseline = (1000 * statistics.median(side) for side in zip(*pairs))
    ratio = statistics.median(top / bottom for top, bottom in pairs)
    print(f"page opening 1,000,000 letters: {measured:.0f} / {baseline:.0f} ms, ratio {ratio:.2f}, target 2")
    before = page.value("page.frames")
    print("page frames in 5 s of rest:", page.value("sleep(5000).then(() => page.frames)") - before)


if __name__ == "__main__":
    browser = Page()
    try:
        with tempfile.TemporaryDirectory() as folder:
            main(browser, Path(folder) / "dna.txt")
    finally:
        browser.close()
