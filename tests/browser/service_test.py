"""A day in the browser: from no database to a confirmed cart, with the picker on a phone."""

import base64
import subprocess

from chromium import By, Keys, main
from site_case import MARKUP, SiteCase, last_word_of_line


class Day(SiteCase):
    def setUp(self) -> None:
        super().setUp()
        link = last_word_of_line(self.serve("--port", "0", "--create"), 3)
        self.desk = self.screen(1200, 1000)
        self.phone = self.screen(360, 700)
        self.desk.browser.get(link)

    def drop(self, name: str, rows: list[str]) -> None:
        (self.folder / name).write_text("\n".join(rows) + "\n")
        self.desk.find("input[type=file]").send_keys(str(self.folder / name))

    def load_the_site(self) -> None:
        desk = self.desk
        stock = ["Item,Description,Bin,Quantity,Counted"] + [
            f"P{aisle}{bay},Part {aisle}{bay} {MARKUP},{aisle}-{bay:02}-1,99,10"
            for aisle in "ABCDEF" for bay in range(1, 21)] + ["PA3,Spare,E-18-1,99,10"]
        desk.sees("The floor now")
        self.drop("stock.csv", stock)
        desk.sees("This floor would have 120 bins")
        desk.check("1-floor")
        desk.press("Use this floor")
        desk.press("import your stock")
        desk.sees("The file has")
        self.drop("stock.csv", stock)
        desk.find("[aria-label='Column for quantity']").send_keys("Counted")
        desk.until("!document.querySelector('progress') && document.querySelector('button.main')")
        desk.check("2-import")
        desk.press("Import 121")
        desk.sees("Next, drop in your orders")
        self.assertEqual(self.stored("SELECT max(quantity) FROM inventory"), [(10,)])
        self.drop("orders.csv", [
            "order,sku,quantity,due", f"{MARKUP},PA3,4,2001-01-01", f"{MARKUP},PB9,1,2001-01-01",
            "SO-2,PC5,2,", "SO-2,PB14,1,", "SO-2,GONE,1,"])
        desk.sees("GONE")
        desk.check("3-refused")
        desk.press("Try sold out")
        desk.press("Import 2 orders")
        desk.press("Plan them")

    def plan_and_print(self) -> None:
        desk = self.desk
        desk.press("Plan the open orders")
        desk.sees("none in stock")
        desk.check("4-plan")
        desk.press("Release 1 cart")
        desk.press("Print their sheets")
        desk.browser.switch_to.window(desk.browser.window_handles[-1])
        desk.sees(MARKUP)
        self.assertEqual(desk.find("table").value_of_css_property("border-collapse"), "collapse")
        desk.check("5-sheets")
        desk.browser.close()
        desk.browser.switch_to.window(desk.browser.window_handles[0])

    def sign_the_phone_in(self) -> None:
        self.desk.press("People")
        self.desk.find("input[name=name]").send_keys("Ann <b>" + Keys.ENTER)
        code = self.folder / "code.png"
        code.write_bytes(base64.b64decode(self.desk.find("section img").screenshot_as_base64))
        self.desk.check("6-people")
        link = subprocess.run(["zbarimg", "--raw", "-q", code], capture_output=True, text=True)
        self.phone.browser.get(link.stdout.strip())
        self.phone.sees("Ann <b>")
        self.assertNotIn("token", self.phone.browser.current_url)

    def pick_the_line_shown(self) -> None:
        phone = self.phone
        view = phone.find(".bin")
        place, sku = view.text, phone.find(".item strong").text
        several = phone.find(".figures strong").text != "1"
        for text in [place, sku] + [""] * several:
            phone.scan(text)
        phone.until("!document.querySelector('.bin') || "
                    "document.querySelector('.bin').textContent !== arguments[0]", place)

    def pick_the_cart(self) -> None:
        phone = self.phone
        phone.press("Take the next cart")
        while phone.find(".bin").text != "A-03-1":
            self.pick_the_line_shown()
        phone.scan("A-04-1")
        phone.sees("Wrong bin")
        phone.scan("A-03-1")
        phone.scan("PA4")
        phone.sees("Wrong item")
        phone.check("7-stop")
        phone.press("Too few")
        phone.until("document.activeElement.id === 'taken'")
        phone.scan("1")
        phone.sees("PA3 is also in E-18-1")
        self.desk.press("Today")
        self.desk.sees("1 short")
        self.desk.sees("overdue")
        self.desk.sees("Bins that had too few")
        self.desk.check("8-today")

        self.desk.browser.execute_script("document.querySelector('#cart-1 button').focus()")
        self.pick_the_line_shown()
        self.desk.sees("2 of 5")
        self.assertEqual(self.desk.browser.switch_to.active_element.text, "Confirm")

        phone.set_offline(True)
        recorded = self.stored("SELECT count(picked) FROM cart_picks")
        while phone.browser.find_elements(By.CSS_SELECTOR, ".bin"):
            phone.check("9-offline")
            self.pick_the_line_shown()
        phone.sees("Offline")
        self.assertEqual(self.stored("SELECT count(picked) FROM cart_picks"), recorded)
        phone.set_offline(False)
        phone.sees("Cart 1 is done")
        phone.check("10-done")

    def deal_with_mishaps(self) -> None:
        desk = self.desk
        self.leafroute("import w.db orders -", "order,sku\nO'Neil,PD4\n")
        desk.press("Orders")
        desk.press("Cancel")
        desk.browser.switch_to.alert.accept()
        desk.sees("Order O'Neil is cancelled")
        desk.find("input[name=order]").send_keys("<IMG" + Keys.ENTER)
        desk.sees(MARKUP)
        desk.press("Lines")
        desk.sees("E-18-1")
        desk.check("11-orders")
        desk.press("Floor")
        desk.find("input[name=marked]").send_keys("D-01-1, E-0*" + Keys.ENTER)
        desk.sees("That concerns 10 bins")
        self.assertEqual(self.stored("SELECT count(*) FROM locations WHERE NOT pickable"), [(10,)])

    def look_ahead(self) -> None:
        desk = self.desk
        self.leafroute("import w.db history -", "order,sku\n" + "".join(
            f"H{n},PF20\nH{n},PA{10 + n % 9}\n" for n in range(200)))
        desk.press("Slotting")
        desk.find("input[name=moves]").send_keys("6" + Keys.ENTER)
        desk.sees("The proposal")
        desk.check("12-slotting")
        desk.press("Design")
        desk.find("input[name=add_cross_aisles]").send_keys("1" + Keys.ENTER)
        desk.sees("With a cross aisle")
        desk.browser.execute_script("document.querySelector('table').scrollIntoView()")
        desk.check("13-design")

    def stop_a_search_from_another_page(self) -> None:
        desk = self.desk
        self.leafroute("generate w.db --orders 300 --picks 3-5")
        desk.press("Plan")
        desk.find("summary").click()
        desk.find("input[name=seconds]").send_keys("600" + Keys.ENTER)
        desk.sees("Stop")
        desk.press("Today")
        desk.sees("is running “batch”")
        self.assertEqual(desk.find(".figures p:nth-child(3) strong").text, "2")  # No past order.
        desk.check("14-job")
        desk.press("Stop")
        desk.until("!document.querySelector('#jobs p')")

    def test_from_no_database_to_a_confirmed_cart(self) -> None:
        self.load_the_site()
        self.plan_and_print()
        self.sign_the_phone_in()
        self.pick_the_cart()
        self.assertEqual(self.stored("SELECT DISTINCT status FROM order_status"), [("done",)])
        self.assertEqual(
            self.stored("SELECT picker, location, quantity FROM pick_events ORDER BY location"),
            [("Ann <b>", place, units) for place, units in
             [("A-03-1", 1), ("B-09-1", 1), ("B-14-1", 1), ("C-05-1", 2), ("E-18-1", 3)]])
        self.deal_with_mishaps()
        self.look_ahead()
        self.stop_a_search_from_another_page()
        for screen in (self.desk, self.phone):
            logged = screen.browser.get_log("browser")
            self.assertEqual([entry for entry in logged if entry["source"] != "network"], [])


if __name__ == "__main__":
    main()
