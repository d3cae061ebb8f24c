"""dist/kmpviz.html in WebKitGTK, the nearest thing to Safari that Debian has."""

import unittest
from pathlib import Path

from installed import ROOT, output_of


class InWebKit(unittest.TestCase):
    def test_opens_a_link_and_steps(self):
        link = (ROOT / "dist/kmpviz.html").as_uri() + "#text=aabaabaafa&pattern=aabaaf&step=42"
        # Debian's bindings are for its own Python, which need not be the first on the path.
        said = output_of("/usr/bin/python3", Path(__file__).with_name("webkit.py"), link)
        self.assertIn("kmpviz - aabaaf - 43 / 56", said)
        self.assertIn("j jumps from 5 to next[4] = 2", said)
