// What a user can say about a file, and what they are told of it.
#include "support/cases.hpp"

namespace leafroute::test {

using ImportChoices = Cases;

TEST_F(ImportChoices, OneRefusalNamesEveryMissingFieldWithACommandToPaste) {
  racks();
  import("inventory stock.csv");
  write("my orders.csv", "Datum;Tilaus;Tuote;Qty\n2027-01-05;T-1;CUP-1;2\n");
  const std::string message = refusal("leafroute import w.db orders 'my orders.csv'");
  EXPECT_THAT(message, AllOf(HasSubstr("for order"), HasSubstr("for sku or location")));
  run(message.substr(message.rfind("leafroute import")));
  EXPECT_EQ(lines(), "T-1|CUP-1||2");
}

TEST_F(ImportChoices, StrictStoresNothingUntilEachDoubtIsSettled) {
  racks();
  write("new.csv", "sku,bin,Maara\nX,A-01-01,5\n");
  EXPECT_THAT(refusal("leafroute import w.db inventory new.csv --strict"),
              HasSubstr("--column 'quantity=Maara'"));
  EXPECT_EQ(stock(), "");
  for (const std::string way : {"--ignore Maara", "--column quantity=", "--column quantity=Maara"})
    EXPECT_EQ(import("inventory new.csv --strict " + way), "");
  EXPECT_EQ(stock(), "X|A-01-01|5||");
}

TEST_F(ImportChoices, ASavedProfileReadsTheNextFileAlike) {
  racks();
  const std::string header = "Tuote;Rivi;Paikka;Maara;Pvm;Talo\n";
  import(
      "inventory", header + "X;A;1;1,234;03/04/2027;H\nY;A;1;1;;T\n",
      "--column sku=Tuote --column 'location={Rivi}-{Paikka:02}-01' --column quantity=Maara "
      "--column expiry=Pvm --where 'Talo!=T' --decimal comma --dates mdy --save-profile own.json");
  const std::string next = header + "Z;B;12;2,500;05/06/2027;H\nY;A;1;1;;T\n";
  EXPECT_EQ(import("inventory", next, "--profile own.json --strict"), "");
  EXPECT_EQ(stock(), "Z|B-12-01|2.5||2027-05-06");
  import("inventory", next, "--profile own.json --column expiry= --where Talo=T");
  EXPECT_EQ(stock(), "Y|A-01-01|1||");
  EXPECT_THAT(refusal("leafroute import w.db orders rows.csv --profile own.json"),
              HasSubstr("not for orders"));
}

TEST_F(ImportChoices, AProfileTeachesANewSystemAndAFaultInItIsNamed) {
  racks();
  write(
      "own.json",
      R"({"name": "Varasto", "columns": {"sku": ["Tuote"], "location": ["Paikka"]}, "bin": "last_of_path",
                        "skip": [{"header": "Tila", "when": "one_of", "values": ["estetty"], "reason": "blocked"}]})");
  const std::string rows = "Tuote,Paikka,Tila\nX,H/A-01-01,\nY,H/A-01-01,Estetty\n";
  import("inventory", rows, "--profile own.json --save-profile again.json");
  import("inventory", rows, "--profile again.json");
  EXPECT_EQ(stock(), "X|A-01-01|||");
  for (const auto& [text, cause] : {std::pair{R"({"colums": {}})", "did you mean 'columns'"},
                                    {"{", "parse error"},
                                    {R"({"sheet": 3})", "number"}}) {
    write("own.json", text);
    EXPECT_THAT(refusal("leafroute import w.db inventory rows.csv --profile own.json"),
                AllOf(HasSubstr("own.json"), HasSubstr(cause)));
  }
}

TEST_F(ImportChoices, ARuleWithNothingToWorkOnSaysSo) {
  racks();
  import("inventory stock.csv");
  import("orders", "order,sku\n1,CUP-1\n");
  EXPECT_THAT(refusal("leafroute allocate w.db --rule fefo", 0), HasSubstr("no expiry dates"));
  EXPECT_EQ(refusal("leafroute allocate w.db --rule fewest-bins", 0), "");
}

}  // namespace leafroute::test
