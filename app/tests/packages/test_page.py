"""dist/kmpviz.html in Chromium, as on a desktop and as on a phone."""

import json
import re
import sys
import tempfile
import threading
import unittest
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote

from installed import ROOT, output_of

sys.path.append(str(ROOT / "app/tests"))
from browser import CONTROL
from page import PAGE, Page

TO_TABLE_QUESTION = ("round.own", "round.try.1", "answer")
CLASSIC = "#text=aabaabaafa&pattern=aabaaf"
ALT = 1


def link(text, pattern, more=""):
    return f"#text={quote(text, safe='')}&pattern={quote(pattern, safe='')}{more}"


class PageTest(unittest.TestCase):
    size = (1000, 600)
    flags = ()

    def setUp(self):
        self.page = page = Page(*self.flags)
        self.addCleanup(page.close)
        scratch = tempfile.TemporaryDirectory(prefix="kmpviz-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        page.resize(*self.size)
        for domain in ("Page", "Runtime", "Network"):
            page.call(f"{domain}.enable")
        page.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=scratch.name)
        page.call("Page.setInterceptFileChooserDialog", enabled=True)
        page.call("Emulation.setFocusEmulationEnabled", enabled=True)

    def tearDown(self):
        self.assertEqual(self.heard("Runtime.exceptionThrown"), [])
        asked = {each["request"]["url"] for each in self.heard("Network.requestWillBeSent")}
        self.assertLessEqual({url for url in asked if not url.startswith("data:")}, {self.page.address})

    def heard(self, method):
        return [event["params"] for event in self.page.events if event.get("method") == method]

    def paste(self):
        self.page.press("v", modifiers=CONTROL, commands=["paste"])
        self.page.settle()

    def file(self, name, content):
        (self.folder / name).write_bytes(content)
        return str(self.folder / name)

    def drop(self, name, content):
        data = {"items": [], "files": [self.file(name, content)], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.page.call("Input.dispatchDragEvent", type=kind, x=300, y=300, data=data)

    def downloaded(self, name):
        self.page.wait_for((self.folder / name).exists)
        return (self.folder / name).read_bytes()

    def message(self):
        return self.page.value("(shown => shown.hidden ? '' : shown.textContent)(document.getElementById('message'))")


class OnADesktop(PageTest):
    def test_is_small_and_has_its_licences(self):
        packaged = (ROOT / "dist/kmpviz.html").read_text()
        self.assertEqual(packaged, PAGE.read_text())
        self.assertLess(len(packaged.encode()), 4_000_000)
        for notice in ("the kmpviz authors", "Omar Cornut", "SIL OPEN FONT LICENSE", "uchardet-source", "tree-sitter-java"):
            self.assertIn(notice, packaged)

    def test_follows_a_link_and_the_keys_and_then_rests(self):
        page = self.page
        page.open(CLASSIC + "&step=43")
        self.assertEqual(page.title(), "kmpviz - aabaaf - 43 / 56")
        self.assertIn("j jumps from 5 to next[4] = 2", page.narration())
        page.press("ArrowRight", "ArrowRight", "ArrowLeft", "w")
        self.assertEqual(page.fragment(), CLASSIC + "&algorithm=prefix&base=0&why=0&step=44")
        page.use("link.copy")
        page.press("Escape", "Home")
        self.paste()
        self.assertEqual(page.title(), "kmpviz - aabaaf - 44 / 56")
        page.value("location.hash = '#pattern=ab&text=abab&book=wangdao&lang=zh&step=2'")
        self.assertRegex(page.title(), "- ab - 2 /")
        self.assertRegex(page.narration(), "[一-龥]")
        frames = page.value("page.frames")
        self.assertEqual(page.value("sleep(1500).then(() => page.frames)"), frames)

    def test_opens_from_a_static_host_and_links_back_to_it(self):
        host = ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=ROOT / "dist"))
        threading.Thread(target=host.serve_forever).start()
        self.addCleanup(host.server_close)
        self.addCleanup(host.shutdown)
        page = self.page
        page.address = f"http://127.0.0.1:{host.server_port}/kmpviz.html"
        page.open(CLASSIC + "&step=43")
        self.assertEqual(page.title(), "kmpviz - aabaaf - 43 / 56")
        page.use("link.copy")
        page.call("Browser.grantPermissions", permissions=["clipboardReadWrite"])
        self.assertEqual(page.value("navigator.clipboard.readText()"), page.address + page.fragment())

    def test_leaves_the_browser_its_shortcuts(self):
        self.page.open(CLASSIC)
        self.page.value("window.taken = []; addEventListener('keydown', e => e.defaultPrevented && taken.push(e.key))")
        self.page.press("F3", "F7", "F12", "End")
        self.page.press(*"legf1+-0", modifiers=CONTROL)
        self.page.press("ArrowRight", "d", modifiers=ALT)
        self.assertEqual(self.page.value("taken"), ["End"])

    def test_keeps_a_links_text_as_text_and_names_its_damage(self):
        self.page.open(link("<b>", "</script>"))
        self.assertIn("</script>", self.page.title())
        self.page.open("#pattern=a&<img>=1")
        self.assertIn('no key "%3Cimg%3E"', self.page.narration())
        self.assertEqual(self.page.fragment(), "#pattern=a&%3Cimg%3E=1")

    def test_takes_pinyin_keys_and_a_paste(self):
        page = self.page
        page.open(CLASSIC)
        page.use("pattern")
        page.press("a", "c", modifiers=CONTROL)
        page.settle()
        for composed in ("shang", "shan", "", "hai"):
            page.call("Input.imeSetComposition", text=composed, selectionStart=0, selectionEnd=0)
        self.assertIn("- aabaaf -", page.title())
        page.type("海龘")
        page.press("x", "y", "Backspace")
        page.type("😀")
        self.paste()
        self.assertIn("pattern=" + quote("海龘x😀aabaaf"), page.fragment())

    def test_reads_chosen_and_dropped_files_as_the_desktop_does(self):
        page = self.page
        page.open(link("", "上海"))
        sentence = "上海自来水来自海上，这是一句从两头读都一样的话。"
        page.use("menu.open", "page.choose_file")
        (chooser,) = page.wait_for(lambda: page.settle() or self.heard("Page.fileChooserOpened"))
        page.call("DOM.setFileInputFiles", backendNodeId=chooser["backendNodeId"],
                  files=[self.file("旧.txt", sentence.encode("gbk"))])
        page.wait_for(lambda: f"text={quote(sentence)}&" in page.fragment())
        for text, encoding in ((sentence + "𠀀€ß", "gb18030"), ("a😀", "utf-16"), ("b😀", "utf-32")):
            self.drop("a.txt", text.encode(encoding))
            page.wait_for(lambda: f"text={quote(text)}&" in page.fragment())
        self.drop("bad.txt", "ab".encode("utf-16") + b"\x00\xd8c\x00")
        page.wait_for(lambda: re.search(r"bad.txt.*\b6\b", page.narration()))

    def test_downloads_each_export_and_a_series_as_a_zip(self):
        page = self.page
        page.open(link("ab", "b", "&step=3"))
        for number, (name, start) in enumerate({"svg": b"<", "png": b"\x89PNG", "gif": b"GIF89a", "html": b"<!D"}.items()):
            page.use("menu.export", f"export.format.{number}", "export.scope.0", "export.write")
            self.assertTrue(self.downloaded("kmpviz-steps.html" if name == "html" else f"kmpviz.{name}").startswith(start), name)
        # The same picture as the desktop's, but for how edges are smoothed.
        native = self.folder / "native.png"
        output_of(ROOT / "build/kmpviz", "export", "--text", "ab", "--pattern", "b", "--step", "3", "--why", "-o", native)
        compare = ["-metric", "RMSE", "-compare", "-format", "%[distortion]", "info:"]
        self.assertLess(float(output_of("convert", native, self.folder / "kmpviz.png", *compare)), 0.01)
        page.use("menu.export", "export.format.0", "export.scope.1", "export.write")
        self.downloaded("kmpviz.zip")
        with zipfile.ZipFile(self.folder / "kmpviz.zip") as series:
            self.assertEqual(series.read("kmpviz-003.svg"), self.downloaded("kmpviz.svg"))

    def test_comes_back_to_its_lesson_and_shares_drafts_with_another_tab(self):
        page = self.page
        page.open(CLASSIC)
        page.use("menu.lesson", "lesson.add")
        page.wait_for("page.storage.names().some(name => name.startsWith('draft-'))")
        first = page.open_tab()
        page.resize(*self.size)
        page.open(link("abc", "c"))
        page.press("m", modifiers=CONTROL)
        page.use("lesson.file", "lesson.save")
        self.assertEqual(len(json.loads(self.downloaded("lesson.json"))["problems"]), 2)
        page.switch_to(first)
        page.use("strip.close")
        page.press("w")
        page.use("menu.lesson")
        page.wait_for(lambda: page.place("slide.1"))
        page.use("slide.1")
        self.assertIn("- c -", page.title())
        page.reload()
        page.press("ArrowLeft", modifiers=CONTROL)
        self.assertIn("- aabaaf -", page.title())

    def test_keeps_its_language_and_a_long_text_over_a_reload(self):
        page = self.page
        page.open("#lang=zh")
        page.press("Escape")
        page.value("paste('ab'.repeat(50000) + 'c')")
        page.use("pattern")
        page.press("a", modifiers=CONTROL)
        page.type("bc")
        before = page.title()
        page.reload()
        self.assertEqual(page.title(), before)
        self.assertEqual(page.value("document.documentElement.lang"), "zh-CN")

    def test_gives_a_sample_of_the_published_answers(self):
        page = self.page
        page.open(CLASSIC)
        tried = 0
        for name in ("published-answers", "more-published-answers"):
            cases = json.loads((ROOT / f"app/tests/fixtures/{name}.json").read_bytes())
            for case in [case for case in cases if "comparisons" in case["expect"]][:6]:
                words = " ".join(quote(word) for word in case["args"][1:])
                fragment = re.sub(r" ?--([\w-]+)(?: (?!--)(\S*))?", r"&\1=\2", words)
                page.value(f"location.hash = '#{fragment[1:]}'")
                page.settle()
                page.press("End")
                self.assertRegex(page.narration(), rf"\b{case['expect']['comparisons']} (comparison|look-up)", case)
                tried += 1
        self.assertGreater(tried, 7)

    def test_shows_progress_in_long_work_and_cancels_it(self):
        page = self.page
        page.open(link("ab", "a" * 40 + "b", "&algorithm=bf"))
        before = page.title()
        page.call("Emulation.setCPUThrottlingRate", rate=4)
        self.drop("long.txt", b"a" * 1_200_000)
        page.wait_for(lambda: page.place("busy.cancel"))
        page.press("Escape")
        page.call("Emulation.setCPUThrottlingRate", rate=1)
        self.assertEqual(page.title(), before)
        self.drop("long.txt", b"a" * 1_200_000)
        page.wait_for(lambda: re.search(r"/ \d{8}$", page.title()))
        self.assertEqual(page.fragment(), "")

    def test_keeps_the_book_and_the_missed_questions(self):
        page = self.page
        page.open()
        page.use("ask_book.1", "offer_lesson.1", "mode.practice", "suggest.start")
        page.press("7", "Enter")
        page.settle()
        page.open()
        page.use("round.missed", "round.retry.0")
        self.assertIn("Fill in the next array", page.narration())

    def test_runs_tests_and_keeps_a_program(self):
        page = self.page
        page.open(CLASSIC)
        self.drop("own.cpp", (ROOT / "assets/programs/fall-back.txt").read_bytes())
        page.wait_for(lambda: "strStr begins" in page.narration())
        page.use("mine.test")
        page.wait_for(lambda: "stores lps[3] = 1" in page.narration())
        page.reload()
        page.wait_for(lambda: "stores lps[3] = 1" in page.narration())
        # The deepest recursion that is allowed must fit in the browser's stack.
        self.drop("deep.py", b"def kmp(s, p):\n    return s[0] == p[0] and kmp(s, p) or kmp(s, p)\n")
        page.wait_for(lambda: "kmp begins" in page.narration())
        page.use("mine.test")
        page.wait_for(lambda: "recursion" in page.narration())

    def test_recovers_from_a_lost_context(self):
        page = self.page
        page.open(CLASSIC + "&step=43")
        before = page.screenshot()
        page.value("(window.loser = canvas.getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext()")
        self.assertIn("graphics", page.wait_for(self.message))
        page.value("loser.restoreContext()")
        page.wait_for(lambda: not self.message())
        self.assertEqual(page.screenshot(), before)

    def test_works_with_no_storage_and_no_suspending(self):
        self.page.call("Page.addScriptToEvaluateOnNewDocument", source="""delete WebAssembly.Suspending;
            Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }})""")
        self.page.open(link("ab", "a" * 40 + "b", "&algorithm=bf"))
        self.assertIn("does not let the page store anything", self.page.narration())
        self.drop("long.txt", b"a" * 1_200_000)
        self.page.wait_for(lambda: re.search(r"/ \d{8}$", self.page.title()))


class WithNoWebGl(PageTest):
    flags = ("--disable-webgl", "--disable-webgl2")

    def test_says_so(self):
        self.page.load()
        self.page.wait_for(lambda: "WebGL 2" in (self.message() or ""))
        self.assertEqual(self.page.value("page.frames"), 0)


class OnAPhone(PageTest):
    size = (390, 844, 2, True)

    def test_is_sharp_and_steps_by_taps_and_swipes_either_way_up(self):
        page = self.page
        page.open(CLASSIC + "&step=43")
        self.assertEqual(page.value("[canvas.width, canvas.height]"), [780, 1688])
        page.use("transport.next")
        page.stroke((300, 300), (200, 300), (100, 305))
        self.assertRegex(page.title(), "45 / 56")
        page.resize(844, 390, 2, True)
        page.settle()
        page.use("transport.previous")
        page.stroke((100, 200), (200, 200), (300, 200))
        self.assertRegex(page.title(), "43 / 56")

    def test_answers_with_a_soft_keyboard(self):
        page = self.page
        page.open(CLASSIC + "&mode=practice")
        page.use("lesson.leave")
        page.stroke((200, 700), (200, 400), (200, 100))
        page.use(*TO_TABLE_QUESTION)
        self.assertEqual(page.value("document.activeElement.tagName"), "TEXTAREA")
        page.type("0 1 0 1 2 9")
        page.value("document.execCommand('delete')")
        page.call("Input.imeSetComposition", text="0", selectionStart=1, selectionEnd=1)
        page.use("practice.check")
        self.assertIn("Right.", page.narration())

    def test_keeps_the_answer_above_the_keyboard(self):
        page = self.page
        page.open(CLASSIC + "&mode=practice")
        page.use("lesson.leave")
        page.stroke((200, 700), (200, 400), (200, 100))
        page.use(*TO_TABLE_QUESTION)
        page.value("""Object.defineProperty(visualViewport, "height", {value: 330, configurable: true});
                      visualViewport.dispatchEvent(new Event("resize"))""")
        page.type("0 1 0 1 2 0")
        self.assertEqual(page.value("[canvas.width, canvas.height]"), [780, 660])
        self.assertLess(page.place("answer")[1], 330)
        page.use("practice.check")
        self.assertIn("Right.", page.narration())

    def test_takes_unfinished_pinyin_as_its_letters(self):
        page = self.page
        page.open(link("ab", ""))
        page.use("menu", "pattern")
        page.call("Input.imeSetComposition", text="a'ba\u2006a'b'c", selectionStart=0, selectionEnd=0)
        page.use("panel.close")
        self.assertIn("- abaabc -", page.title())
