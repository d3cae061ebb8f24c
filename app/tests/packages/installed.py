"""What every way of installing kmpviz must be able to do, far from the checkout."""

import json
import os
import re
import subprocess
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


def output_of(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, **options).stdout.decode()


def eventually(find, what):
    deadline = time.monotonic() + 60
    while time.monotonic() < deadline:
        if found := find():
            return found
        time.sleep(0.1)
    raise AssertionError(f"gave up waiting for {what}")


def window_titled(expression):
    search = ["xdotool", "search", "--onlyvisible", "--name", expression]
    found = eventually(lambda: subprocess.run(search, capture_output=True).stdout, expression)
    return found.decode().split()[0]


def press(*keys):
    output_of("xdotool", "key", "--delay", "20", *keys)


class Installed:
    """A test case mixes this in, and its `install` sets the commands `cli` and `gui`, and the folder `manual`."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory(prefix="kmpviz-")
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.env = dict(os.environ, XDG_CONFIG_HOME=scratch.name, LC_ALL="C.UTF-8")
        cls.install()

    def call(self, *arguments, **options):
        return subprocess.run(
            [*self.cli, *arguments], cwd=self.folder, env=self.env, capture_output=True, **options
        )

    def report(self, *arguments, **options):
        outcome = self.call(*arguments, "--format", "json", **options)
        self.assertEqual(outcome.returncode, 0, outcome.stderr)
        return json.loads(outcome.stdout)

    def open_window(self, *arguments):
        program = subprocess.Popen([*self.gui, *arguments], cwd=self.folder, env=self.env)
        self.addCleanup(program.wait)
        self.addCleanup(program.terminate)
        self.focus(window_titled("^kmpviz - "))

    @staticmethod
    def focus(window):
        output_of("xdotool", "mousemove", "--window", window, "3", "3", "windowfocus", "--sync", window)
        time.sleep(0.5)

    def test_has_its_licences_and_a_manual_whose_links_hold(self):
        self.assertIn("the kmpviz authors", (self.manual / "LICENSE").read_text())
        self.assertIn("Tristan Grimmer", (self.manual / "licences/ProggyClean.txt").read_text())
        for page in self.manual.rglob("*.md"):
            for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name} links to {target}")

    def test_gives_the_published_answers(self):
        cases = json.loads((ROOT / "app/tests/fixtures/published-answers.json").read_bytes())
        for case in cases:
            got = self.report(*case["args"])
            self.assertEqual({key: got[key] for key in case["expect"]}, case["expect"], case)

    def test_writes_the_same_worksheet_for_a_seed(self):
        self.call("worksheet", "--seed", "408", "--answers", "--lang", "en", "-o", "练习.md")
        native = self.folder / "native.md"
        call = ["worksheet", "--seed", "408", "--answers", "--lang", "en", "-o", native]
        subprocess.run([ROOT / "build/kmpviz", *call], check=True)
        self.assertEqual((self.folder / "练习.md").read_bytes(), native.read_bytes())

    def test_exports_every_format_with_its_own_fonts(self):
        starts = {"svg": b"<", "html": b"<!DOCTYPE", "png": b"\x89PNG", "gif": b"GIF89a"}
        for extension, start in starts.items():
            target = self.folder / f"图.{extension}"
            target.write_text("to be replaced")
            outcome = self.call("export", "--text", "ab", "--pattern", "b", "--step", "3", "-o", target.name)
            self.assertEqual((outcome.returncode, outcome.stderr), (0, b""))
            self.assertTrue(target.read_bytes().startswith(start), extension)

    def test_judges_a_program_from_its_source(self):
        (self.folder / "own.java").write_bytes((ROOT / "assets/programs/entries.txt").read_bytes())
        verdict = self.report("judge", "--code", "own.java")
        self.assertEqual((verdict["failure"], verdict["line"]), ("timeout", 12))
        (self.folder / "deep.py").write_text("def kmp(s, p):\n    return s[0] == p[0] and kmp(s, p) or kmp(s, p)\n")
        self.assertEqual(self.report("judge", "--code", "deep.py")["failure"], "crash")

    def test_steps_in_the_window(self):
        self.open_window("--text", "aabaabaafa", "--pattern", "aabaaf", "--lang", "zh")
        press(*["Right"] * 20)
        window_titled("^kmpviz - aabaaf - 20 / 56$")
