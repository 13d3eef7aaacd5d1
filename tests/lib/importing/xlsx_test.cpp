#include <fmt/core.h>
#include <gmock/gmock.h>

#include "support/table_files.hpp"
#include "support/workbook.hpp"

namespace leafroute::test {
namespace {

using testing::HasSubstr;

constexpr const char* styles = R"(
  <numFmts><numFmt numFmtId="164" formatCode="0000"/><numFmt numFmtId="165" formatCode="0.000"/></numFmts>
  <cellStyleXfs><xf numFmtId="2"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="14"/><xf numFmtId="1"/></cellXfs>)";

std::string number(const char* value, int style = 0) {
  return fmt::format(R"(<c s="{}"><v>{}</v></c>)", style, value);
}

}  // namespace

TEST(Xlsx, CodesReadAsShownAndQuantitiesAsStored) {
  const std::string rows = rows_of({{"Stock"},
                                    {"sku", "location", "quantity", "expiry"},
                                    {number("17", 1), "A-1", number("1.234"), number("46507", 3)},
                                    {number("90.75", 2), "A-2", number("2.5", 4)},
                                    {number("4006381333931"), "A-3", "<c><f>1+2</f><v>3</v></c>"}});
  EXPECT_EQ(stock_in(xlsx_of({{{"Sheet1", rows}}, "", styles})),
            "0017@A-1*1.234 2027-04-30; 90.750@A-2*2.5; 4006381333931@A-3*3");
}

TEST(Xlsx, SharedAndRichTextGapsAndThe1904CalendarAreRead) {
  const std::string rows = rows_of(
      {{"sku", "note", "location", "expiry"},
       {R"(<c r="A2" t="s"><v>0</v></c>)", R"(<c r="C2" t="s"><v>1</v></c>)", number("45045", 3)}});
  const std::string strings =
      "<si><r><t>BO</t></r><r><t>LT</t></r><rPh><t>guide</t></rPh></si><si><t>B-2</t></si>";
  EXPECT_EQ(
      stock_in(xlsx_of({{{"Sheet1", rows}}, strings, styles, R"(<workbookPr date1904="1"/>)"})),
      "BOLT@B-2 2027-04-30");
}

TEST(Xlsx, TheFirstSheetThatFitsIsReadUnlessOneIsNamed) {
  const auto sheet = [](const char* sku) { return rows_of({{"sku", "location"}, {sku, "A-1"}}); };
  const std::string book =
      xlsx_of({{{"Notes", rows_of({{"Hello"}})}, {"May", sheet("M")}, {"June", sheet("J")}}});
  EXPECT_EQ(stock_in(book), "M@A-1");
  EXPECT_EQ(stock_in(book, {.sheet = "june"}), "J@A-1");
  EXPECT_EQ(stock_in(book, {.sheet = "3"}), "J@A-1");
  EXPECT_THAT(stock_in(book, {.sheet = "July"}), HasSubstr("it has 'Notes', 'May', 'June'"));
}

TEST(Xlsx, AFormulaWithoutAValueDoesNotPassForABlank) {
  const std::string rows =
      rows_of({{"order", "sku", "quantity"}, {"o", "NUT", "<c><f>A9</f></c>"}});
  EXPECT_THAT(orders_in(xlsx_of({{{"Sheet1", rows}}})), HasSubstr("row 2: the quantity '#N/A'"));
}

TEST(Xlsx, DamagedAndOversizedWorkbooksAreRefused) {
  std::string book = xlsx_of({{{"Sheet1", rows_of({{"sku", "location"}})}}});
  EXPECT_THAT(stock_in(book.substr(0, book.size() / 2)), HasSubstr("damaged"));
  EXPECT_THAT(stock_in(xlsx_of({{{"Sheet1", "<row><c>"}}})), HasSubstr("damaged"));
  // The top byte of a part's unpacked size, in the archive's directory.
  book[book.find("PK\1\2") + 27] = 0x7f;
  EXPECT_THAT(stock_in(book), HasSubstr("more than the limit of 1024 MB"));
}

}  // namespace leafroute::test
