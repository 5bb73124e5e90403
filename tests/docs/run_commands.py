#!/usr/bin/env python3
"""run_commands.py SOURCE BIN: runs each derivo-cli command that the manual shows, and checks its links."""
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE, BIN = map(Path, sys.argv[1:3])
PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def commands():
    blocks = [block for page in PAGES for block in re.findall(r"```sh\n(.*?)```", page.read_text("utf-8"), re.DOTALL)]
    return [line for block in blocks for line in block.splitlines()]


class Manual(unittest.TestCase):
    def test_commands_run_and_give_something(self):
        shown = [line for line in commands() if line.startswith("derivo-cli")]
        self.assertGreater(len(shown), 10)
        for line in shown:
            with self.subTest(line), tempfile.TemporaryDirectory() as folder:
                (Path(folder) / "resources").symlink_to(SOURCE / "resources")
                run = subprocess.run(line, shell=True, cwd=folder, capture_output=True, text=True, check=False,
                                     env={**os.environ, "PATH": f"{BIN}:{os.environ['PATH']}"})
                self.assertEqual(run.returncode, 0, run.stderr)
                self.assertTrue(run.stdout or len(os.listdir(folder)) > 1)

    def test_dev_has_every_command_named(self):
        usage = subprocess.run([SOURCE / "dev", "help"], capture_output=True, text=True, check=True).stdout
        for page in PAGES:
            for command in re.findall(r"\./dev [a-z-]+", page.read_text("utf-8")):
                self.assertIn(command + " ", usage, page.name)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for name, anchor in re.findall(r"\]\(([\w./-]+\.\w+|)(?:#([\w-]+))?\)", page.read_text("utf-8")):
                target = page.parent / name if name else page
                self.assertTrue(target.exists(), f"{page.name}: {name}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
                    self.assertIn(anchor, [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], page.name)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
