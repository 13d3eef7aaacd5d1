"""What happens to a picker's phone: reloads, second tabs, double taps, and its camera."""

from chromium import By, main
from site_case import SiteCase, last_word_of_line

# Chromium on Linux reads no barcodes, so this says what the camera's picture shows.
DETECTOR = """window.inSight = [];
window.framesRead = 0;
window.BarcodeDetector = class {
  async detect(video) {
    if (video.videoWidth === 0) throw new Error('no picture');
    window.framesRead += 1;
    return window.inSight.map((rawValue) => ({rawValue}));
  }
};"""


class Phone(SiteCase):
    def setUp(self) -> None:
        super().setUp()
        self.leafroute("init w.db --layout rectangular --aisles 2 --bays 9 --io-aisle 1")
        self.leafroute("import w.db inventory -", "sku,location\nTEA,A-03-01\nRICE,A-09-01\n")
        self.leafroute("import w.db items -", "sku,ean\nTEA,12345678905\nRICE,96385074\n")
        self.leafroute("import w.db orders -", "order,sku,quantity\na,TEA,1\nb,TEA,1\na,RICE,2\n")
        self.leafroute("batch w.db --max-orders 2")
        self.leafroute("orders w.db release --all")
        token = self.leafroute("token w.db create ann --role picker").strip()
        self.server = self.serve("--port", "0")
        self.address = last_word_of_line(self.server, 1)
        self.phone = self.screen(360, 700)
        self.phone.browser.execute_cdp_cmd("Page.addScriptToEvaluateOnNewDocument",
                                           {"source": DETECTOR})
        self.phone.browser.get(f"{self.address}/pick#token={token}")
        self.phone.press("Take the next cart")
        self.phone.sees("0 of 3 lines")

    def pick(self, picked: int) -> None:
        self.phone.press("Picked")
        self.phone.sees(f"{picked} of 3 lines")

    def pick_in_another_tab(self, picked: int) -> None:
        browser = self.phone.browser
        first = browser.current_window_handle
        browser.switch_to.new_window("tab")
        browser.get(f"{self.address}/pick")
        self.phone.sees(f"{picked - 1} of 3 lines")
        self.pick(picked)
        browser.switch_to.window(first)
        self.phone.sees(f"{picked} of 3 lines")

    def hold_up(self, *codes: str) -> None:
        self.phone.browser.execute_script("inSight = arguments[0]; framesRead = 0", codes)
        self.phone.until("framesRead > 2")

    def test_two_tabs_pick_on_while_the_server_is_down(self) -> None:
        phone = self.phone
        phone.browser.execute_script("return navigator.serviceWorker.ready")
        self.server.kill()
        self.server.wait()
        self.pick(1)
        self.pick_in_another_tab(2)
        self.pick(3)
        phone.browser.refresh()
        phone.sees("Offline: 3 picks to send")
        phone.press("Sign out")
        phone.browser.switch_to.alert.dismiss()
        self.serve("--port", self.address.split(":")[-1])
        phone.sees("Take the next cart")  # Either tab may have sent the last pick.
        self.assertEqual(phone.browser.find_elements(By.CSS_SELECTOR, ".note.bad"), [])
        self.assertEqual(self.stored("SELECT count(*), sum(quantity) FROM pick_events"), [(3, 4)])

    def test_a_double_click_picks_one_line_and_a_reload_finds_the_cart_gone(self) -> None:
        phone = self.phone
        # The clicks are counted here, since a busy machine might send them too far apart.
        for count in (1, 2):
            box = phone.find("button.main").rect
            for kind in ("mousePressed", "mouseReleased"):
                phone.browser.execute_cdp_cmd("Input.dispatchMouseEvent", {
                    "type": kind, "x": box["x"] + 9, "y": box["y"] + 9, "button": "left",
                    "clickCount": count})
        phone.until("localStorage.getItem('outbox of ann') === '[]'")
        self.assertEqual(self.stored("SELECT count(picked) FROM cart_picks"), [(1,)])
        self.pick_in_another_tab(2)
        self.leafroute("orders w.db confirm --all")
        phone.browser.refresh()
        phone.sees("Cart 1 has been confirmed")

    def test_the_next_user_of_a_scanner_hears_of_unsent_picks(self) -> None:
        self.server.kill()
        self.server.wait()
        self.pick(1)
        self.phone.browser.get("about:blank")
        token = self.leafroute("token w.db create bob --role picker").strip()
        last_word_of_line(self.serve("--port", self.address.split(":")[-1]), 1)
        self.phone.browser.get(f"{self.address}/pick#token={token}")
        self.phone.sees("Picks of ann wait on this device")

    def test_the_camera_checks_bin_and_barcode_and_counts_a_label_once(self) -> None:
        phone = self.phone
        phone.press("Camera")
        self.hold_up("A-05-01")
        phone.sees("Wrong bin")
        self.hold_up("A-01-01", "A-03-01")
        self.hold_up("96385074")
        phone.sees("Wrong item")
        phone.check("15-camera")
        self.hold_up("0012345678905")
        phone.sees("1 of 3 lines")
        self.hold_up("0012345678905")
        phone.sees("1 of 3 lines")
        phone.scan("12345678905")
        phone.sees("2 of 3 lines")


if __name__ == "__main__":
    main()
