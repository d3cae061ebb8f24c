import struct
import subprocess
import unittest
import zipfile

from installed import ROOT, Installed, eventually, output_of, press, window_titled

MISBEHAVING = """
#include <process.h>
#include <windows.h>
int main(int count, char **words) {
    if (!strcmp(words[1], "crash")) ExitProcess(STATUS_ACCESS_VIOLATION);
    while (!strcmp(words[1], "flood")) puts("0");
    if (!strcmp(words[1], "hang")) Sleep(60000);
    wchar_t self[MAX_PATH];
    GetModuleFileNameW(NULL, self, MAX_PATH);
    if (!strcmp(words[1], "stub")) return 9009;
    if (!strcmp(words[1], "litter")) _wspawnl(_P_NOWAIT, self, L"kmp", L"hang", NULL);
    for (int k = 2; k < count; k++) printf("<%s>", words[k]);
    return count > 2 ? 1 : solve();
}
"""

HOLDING = """
#include <stdio.h>
#include <windows.h>
int main(int count, char **words) {
    CreateFileA(words[1], GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
    puts("held");
    fflush(stdout);
    return getchar();
}
"""


class WindowsZipUnderWine(Installed, unittest.TestCase):
    @classmethod
    def install(cls):
        (cls.package,) = ROOT.glob("dist/*.zip")
        with zipfile.ZipFile(cls.package) as archive:
            archive.extractall(cls.folder / "我的 程序")
        (cls.home,) = (cls.folder / "我的 程序").iterdir()
        cls.manual = cls.home
        cls.cli = ["wine", cls.home / "kmpviz-cli.exe"]
        cls.gui = ["wine", cls.home / "kmpviz.exe"]
        # Wine would otherwise offer to download Mono and Gecko, and add entries to the menus.
        cls.env.update(
            WINEPREFIX=str(cls.folder / "wine"),
            WINEDEBUG="-all",
            WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=",
        )
        (cls.folder / "wine").mkdir()
        cls.addClassCleanup(subprocess.run, "wineserver -k; wineserver -w", shell=True, env=cls.env)
        # The first program boots Wine. With wineboot it would boot twice, and later calls could stall.
        for command in (["wineserver", "--persistent"], ["wine", "cmd", "/c", "exit"]):
            subprocess.run(command, env=cls.env, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def test_is_small_and_has_its_fonts_and_licences(self):
        self.assertLess(self.package.stat().st_size, 15_000_000)
        for path in ("fonts/wqy-microhei.ttc", "licences/imgui.txt", "licences/MPL-1.1.txt"):
            self.assertGreater((self.home / path).stat().st_size, 0, path)
        self.assertIn("PERMISSION & CONDITIONS", (self.home / "licences/JetBrainsMono-OFL.txt").read_text())
        self.assertRegex((self.home / "licences/uchardet-source.txt").read_text(), r"uchardet \d\.[\d.-]+, as")

    def test_only_the_cli_opens_a_console(self):
        for name, subsystem in (("kmpviz.exe", 2), ("kmpviz-cli.exe", 3)):
            program = (self.home / name).read_bytes()
            (header,) = struct.unpack_from("<I", program, 0x3C)
            self.assertEqual(struct.unpack_from("<H", program, header + 92), (subsystem,))
            self.assertTrue(b"PerMonitorV2" in program and "GLFW_ICON".encode("utf-16-le") in program)

    def test_takes_chinese_arguments_paths_and_files(self):
        for encoding in ("gbk", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"):
            text = "模式串\r\n" if encoding == "gbk" else "模😀串 and more Latin text\r\n"
            (self.folder / "主串 一.txt").write_bytes(text.encode(encoding))
            found = self.report("search", "--text-file", "主串 一.txt", "--pattern", "串")
            self.assertEqual(found["matches"], [2], encoding)
        piped = self.report("search", "--text-file", "-", "--pattern", "😁", input="\x1a😀😁".encode())
        self.assertEqual(piped["matches"], [2])
        self.assertIn("前缀表", self.call("table", "--pattern", "串", "--lang", "zh").stdout.decode())

    def test_names_the_offset_of_a_bad_byte(self):
        for encoding, content in (("gbk", b"\xc4\xa3ab\xc4\x20"), ("utf-16", b"a\0b\0\x3d\xd8c\0")):
            (self.folder / "bad.txt").write_bytes(content)
            outcome = self.call("table", "--pattern-file", "bad.txt", "--encoding", encoding, "--lang", "en")
            self.assertEqual(outcome.returncode, 1)
            self.assertIn(b"offset 4", outcome.stderr)

    def test_judges_a_program_and_ends_all_that_it_started(self):
        listing = self.call("listing", "--listing", "c").stdout.decode()
        (self.folder / "kmp.c").write_text(listing.replace("int main(void)", "int solve(void)") + MISBEHAVING)
        output_of("x86_64-w64-mingw32-gcc-posix", "kmp.c", "-o", "学生 kmp.exe", cwd=self.folder)

        def judged(*arguments, timeout="20"):
            options = ["--cases", "3", "--base", "0", "--timeout", timeout, "--lang", "en"]
            # A child that lived on would hold the pipes open for longer than this.
            return self.call("judge", *options, "--", "./学生 kmp", *arguments, timeout=50)

        self.assertRegex(judged("right").stdout.decode(), "Right on 3 cases.*\n.*also right")
        self.assertIn(b"crashed (0xC0000005)", judged("crash").stdout)
        self.assertIn(b"try py in its place", judged("stub").stderr)
        self.assertIn(b"far more than an answer", judged("flood").stdout)
        self.assertIn(b"still running after 1 s", judged("hang", timeout="1").stdout)
        self.assertIn(b"Right on 3 cases", judged("litter").stdout)
        echoed = judged("echo", "", 'a "b\\" c\\', "%PATH%&").stdout.decode()
        self.assertIn('<><a "b\\" c\\><%PATH%&>', echoed)
        self.assertRegex(echoed, r'\\"我的 程序"\\.*kmpviz.exe --text a')
        self.assertEqual(self.call("judge", "--", "absent").returncode, 1)

    def test_waits_for_a_file_that_another_program_holds(self):
        (self.folder / "hold.c").write_text(HOLDING)
        output_of("x86_64-w64-mingw32-gcc-posix", "hold.c", "-o", "hold.exe", cwd=self.folder)
        sheet = self.folder / "held.md"
        sheet.write_text("old")
        here = {"cwd": self.folder, "env": self.env}
        write = ["worksheet", "--lang", "en", "-o", sheet.name]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen(["wine", "hold.exe", sheet.name], **pipes, **here) as holder:
            holder.stdout.readline()
            self.assertIn(b"Another program has this file open", self.call(*write).stderr)
            self.assertEqual(sheet.read_text(), "old")
            writer = subprocess.Popen([*self.cli, *write], **here)
            eventually(lambda: any(draft.stat().st_size for draft in self.folder.glob(".kmpviz-*")), "a draft")
        self.assertEqual(writer.wait(), 0)
        self.assertNotEqual(sheet.read_text(), "old")

    def test_opens_a_file_through_the_systems_dialog(self):
        (self.folder / "chosen.txt").write_bytes("模式串".encode("gbk"))
        self.open_window("--text", "a", "--pattern", "串", "--algorithm", "bf", "--lang", "en")
        press("ctrl+o", "Return")
        self.focus(window_titled("^Open"))
        output_of("xdotool", "type", "--delay", "20", "chosen.txt")
        press("Return")
        steps = self.report("search", "--text", "模式串", "--pattern", "串", "--algorithm", "bf")["steps"]
        window_titled(f" - 0 / {steps - 1}$")
