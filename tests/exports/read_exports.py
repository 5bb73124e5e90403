"""Runs every *_test.py in this folder, for ./dev test-exports. With -k WORD, only the tests that have it in their names."""

import sys
import unittest
from pathlib import Path

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    unittest.main(module=None, argv=[sys.argv[0], "discover", "-s", str(Path(__file__).parent), "-p", "*_test.py", *sys.argv[1:]])
