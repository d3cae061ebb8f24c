import platform
import unittest

from installed import ROOT, Installed, output_of


class OnLinux(Installed):
    def test_has_a_desktop_entry_an_icon_and_a_manual_page(self):
        for path in (
            "applications/kmpviz.desktop",
            "icons/hicolor/scalable/apps/kmpviz.svg",
            "man/man1/kmpviz.1.gz",
            "doc/kmpviz/copyright",
            "kmpviz/lessons/kmp.json",
        ):
            self.assertTrue((self.folder / "usr/share" / path).is_file(), path)


class DebianPackage(OnLinux, unittest.TestCase):
    @classmethod
    def install(cls):
        (cls.package,) = ROOT.glob("dist/*.deb")
        output_of("dpkg-deb", "--extract", cls.package, cls.folder)
        cls.cli = cls.gui = [cls.folder / "usr/bin/kmpviz"]
        cls.manual = cls.folder / "usr/share/doc/kmpviz"

    def test_depends_on_what_it_loads(self):
        depends = output_of("dpkg-deb", "--field", self.package, "Depends")
        for name in ("libglfw3", "libutf8proc", "libuchardet", "libgl1", "fonts-wqy-microhei"):
            self.assertIn(name, depends)
        self.assertIn(platform.freedesktop_os_release()["ID"], self.package.name)
        self.assertIn("Inst kmpviz", output_of("apt-get", "install", "--simulate", "--reinstall", self.package))


class CMakeInstall(OnLinux, unittest.TestCase):
    @classmethod
    def install(cls):
        output_of("cmake", "--install", ROOT / "build", "--prefix", cls.folder / "usr")
        cls.cli = cls.gui = [cls.folder / "usr/bin/kmpviz"]
        cls.manual = cls.folder / "usr/share/doc/kmpviz"

    def test_knows_nothing_of_the_checkout(self):
        self.assertNotIn(bytes(ROOT) + b"/", self.cli[0].read_bytes())
