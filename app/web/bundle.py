"""Writes BUILD/kmpviz.html from what Emscripten left in BUILD. Usage: bundle.py BUILD FONT..."""

import base64
import gzip
import html
import io
import json
import logging
import re
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
SCRIPTS = ["page", "loop", "jobs", "keyboard", "pointer", "zip", "storage", "files", "decode", "glyphs", "start"]
# Latin, Greek, punctuation, arrows and the marks for invisible characters. The browser draws the rest.
BLOCKS = [range(0x20, 0x180), range(0x391, 0x3CA), range(0x2010, 0x2027), range(0x2190, 0x2194), range(0x2400, 0x2425)]


def packed(data: bytes) -> str:
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()


def used_code_points() -> set[int]:
    files = [*ROOT.glob("assets/*/*.*"), *ROOT.glob("core/**/*.?pp"), *ROOT.glob("app/gui/**/*.?pp")]
    points = {ord(letter) for file in files if "tests" not in file.relative_to(ROOT).parts
              for letter in file.read_text(encoding="utf-8")}
    return points.union(*BLOCKS)


def font_subset(path: Path, points: set[int]) -> bytes:
    font = TTFont(path, fontNumber=0, recalcTimestamp=False)
    # The program neither hints nor shapes. The names hold the font's copyright.
    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=[], name_IDs=["*"]))
    subsetter.populate(unicodes=points)
    subsetter.subset(font)
    saved = io.BytesIO()
    font.save(saved)
    return saved.getvalue()


def licences(build: Path) -> str:
    files = [ROOT / "LICENSE", *sorted(ROOT.glob("third_party/licences/*")), *sorted(build.glob("licences/*"))]
    return "\n".join(f"======== {file.name}\n{file.read_text(encoding='utf-8')}" for file in files)


def page_words() -> dict[str, dict[str, str]]:
    """The sentences that the scripts need before the program runs, by key and then by language."""
    words: dict[str, dict[str, str]] = {}
    for catalogue in sorted(ROOT.glob("assets/messages/*.json")):
        for key, sentence in json.loads(catalogue.read_text(encoding="utf-8")).items():
            if key.startswith("page."):
                words.setdefault(key, {})[catalogue.stem] = sentence
    return words


def main(build: Path, fonts: list[Path]) -> None:
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    points = used_code_points()
    words = page_words()
    payload = {"words": words, "code": packed((build / "kmpviz.wasm").read_bytes()),
               "fonts": {font.name: packed(font_subset(font, points)) for font in fonts}}
    parts = {
        "icon": base64.b64encode((ROOT / "assets/kmpviz.svg").read_bytes()).decode(),
        "opening": html.escape("\n".join(words["page.needs_scripts"].values())),
        "payload": json.dumps(payload),
        "program": (build / "kmpviz.js").read_text(encoding="utf-8"),
        "scripts": "\n".join((HERE / f"{name}.js").read_text(encoding="utf-8") for name in SCRIPTS),
        "licences": html.escape(licences(build), quote=False),
    }
    template = (HERE / "page.html").read_text(encoding="utf-8")
    (build / "kmpviz.html").write_text(re.sub(r"@(\w+)@", lambda blank: parts[blank[1]], template), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(font) for font in sys.argv[2:]])
