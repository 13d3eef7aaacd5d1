"""What the tests of the service's pages share: a server of their own, and people's browsers.

LEAFROUTE_SCREENSHOTS names a folder for a picture of each page.
"""

import os
import shutil
import sqlite3
import subprocess
import tempfile
import time
import unittest
from contextlib import closing
from pathlib import Path
from typing import Any

from chromium import By, Keys, start_browser, webdriver

MARKUP = "<img src=x onerror=alert(1)>"
PATIENCE_SECONDS = 60


class Screen:
    """One person's browser."""

    def __init__(self, browser: webdriver.Chrome, width: int, height: int) -> None:
        self.browser = browser
        self.size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", self.size)

    def until(self, script: str, *arguments: str) -> Any:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (found := self.browser.execute_script("return " + script, *arguments)):
            if time.monotonic() > deadline:
                shown = self.browser.find_element(By.TAG_NAME, "body").text
                raise AssertionError(f"{arguments} never came; the page has:\n{shown}")
            time.sleep(0.05)
        return found

    def sees(self, text: str) -> None:
        self.until("document.body.innerText.includes(arguments[0])", text)

    def find(self, selector: str) -> Any:
        return self.until("document.querySelector(arguments[0])", selector)

    def press(self, label: str) -> None:
        """By keyboard."""
        found = self.until("[...document.querySelectorAll('a, button')]"
                           ".find(e => e.textContent.startsWith(arguments[0]))", label)
        found.send_keys(Keys.ENTER)

    def scan(self, text: str) -> None:
        """As a scanner does: into whatever has the focus."""
        self.until("document.activeElement.tagName === 'INPUT' && document.activeElement"
                   ).send_keys(text + Keys.ENTER)

    def set_offline(self, offline: bool) -> None:
        self.browser.execute_cdp_cmd("Network.enable", {})
        self.browser.execute_cdp_cmd("Network.emulateNetworkConditions", {
            "offline": offline, "latency": 0, "downloadThroughput": -1, "uploadThroughput": -1})

    def check(self, name: str) -> None:
        """No markup has become an element, and nothing is wider than the screen."""
        assert not self.browser.find_elements(By.CSS_SELECTOR, "img[src=x]"), name
        assert self.browser.execute_script(
            "return document.documentElement.scrollWidth <= innerWidth"), name
        if folder := os.environ.get("LEAFROUTE_SCREENSHOTS"):
            self.browser.save_screenshot(f"{folder}/{name}.png")


class SiteCase(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="leafroute-"))
        self.addCleanup(shutil.rmtree, self.folder)

    def leafroute(self, words: str, given: str = "") -> str:
        return subprocess.run([os.environ["LEAFROUTE"], *words.split()], cwd=self.folder,
                              input=given, check=True, capture_output=True, text=True).stdout

    def serve(self, *options: str) -> "subprocess.Popen[str]":
        server = subprocess.Popen([os.environ["LEAFROUTE"], "serve", "w.db", *options],
                                  cwd=self.folder, stdout=subprocess.PIPE, text=True)
        self.addCleanup(server.communicate)
        self.addCleanup(server.terminate)
        return server

    def screen(self, width: int, height: int) -> Screen:
        screen = Screen(start_browser(), width, height)
        self.addCleanup(screen.browser.quit)
        return screen

    def stored(self, query: str) -> list[Any]:
        with closing(sqlite3.connect(self.folder / "w.db")) as database:
            return database.execute(query).fetchall()


def last_word_of_line(server: "subprocess.Popen[str]", line: int) -> str:
    assert server.stdout
    return [server.stdout.readline() for _ in range(line)][-1].split()[-1]
