import doctest
import os
import re

import pytest
from conftest import SOURCE

import leafroute


@pytest.mark.parametrize("page", ["docs/python.md", "docs/sql.md"])
def test_the_examples_of_a_page_run(page):
    os.symlink(SOURCE / "docs", "docs")
    blocks = re.findall(r"```python\n(.*?)```", (SOURCE / page).read_text(), re.DOTALL)
    assert blocks
    if page == "docs/sql.md":
        leafroute.Database.create("w.db").close()
    names = {}
    for block in blocks:
        if "pandas" in block:
            pytest.importorskip("pandas")
        exec(block, names)


def test_the_packages_own_example_runs():
    assert doctest.testmod(leafroute) == (0, 3)
