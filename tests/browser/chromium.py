"""Starts headless Chromium for the tests."""

import os
import shutil
import sys
import unittest

SKIPPED = 77
CHROMIUM = shutil.which("chromium") or ""
DRIVER = shutil.which("chromedriver") or ""


def give_up() -> None:
    print("This test needs chromium, chromium-driver, python3-selenium and zbar-tools.")
    sys.exit(1 if os.environ.get("LEAFROUTE_REQUIRE_BROWSER") else SKIPPED)


try:
    from selenium import webdriver
    from selenium.webdriver.chrome.service import Service
    from selenium.webdriver.common.by import By
    from selenium.webdriver.common.keys import Keys
except ImportError:
    give_up()

__all__ = ["By", "Keys", "main", "start_browser", "webdriver"]


def start_browser() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = CHROMIUM
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "disable-dev-shm-usage", "use-fake-device-for-media-stream",
                 "use-fake-ui-for-media-stream"):
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")  # Chromium does not start as root without it.
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(DRIVER), options=options)


def main() -> None:
    if not CHROMIUM or not DRIVER or not shutil.which("zbarimg"):
        give_up()
    unittest.main()
