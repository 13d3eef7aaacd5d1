// A page's `sh` blocks run in sequence in one folder, and each `sql` block must give rows from the
// database that the page last made. What builds or installs is in `console` blocks, for .ci/run.
// The `python` blocks are run by tests/python.
#include <filesystem>
#include <regex>

#include "cli/command.hpp"
#include "support/shell.hpp"
#include "support/workbook.hpp"

namespace leafroute::test {
namespace {

namespace fs = std::filesystem;

std::string source_file(const std::string& name) {
  return harness::read_file(LEAFROUTE_SOURCE "/" + name);
}

std::vector<std::string> pages() {
  std::vector<std::string> names = {"README.md"};
  for (const auto& entry : fs::directory_iterator(LEAFROUTE_SOURCE "/docs")) {
    if (entry.path().extension() == ".md")
      names.push_back("docs/" + entry.path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

std::vector<std::pair<std::string, std::string>> blocks_of(const std::string& page) {
  std::vector<std::pair<std::string, std::string>> blocks;
  for (auto open = page.find("\n```"); open != std::string::npos;) {
    const std::size_t body = page.find('\n', open + 1);
    const std::size_t close = page.find("\n```", body);
    blocks.emplace_back(page.substr(open + 4, body - open - 4),
                        page.substr(body + 1, close - body));
    open = page.find("\n```", close + 1);
  }
  return blocks;
}

bool is_runnable(const std::pair<std::string, std::string>& block) {
  return block.first == "sh" || block.first == "sql";
}

std::vector<std::string> pages_with_examples() {
  std::vector<std::string> names = pages();
  std::erase_if(names, [](const std::string& name) {
    return std::ranges::none_of(blocks_of(source_file(name)), is_runnable);
  });
  return names;
}

class Page : public Shell, public testing::WithParamInterface<std::string> {
 protected:
  void SetUp() override {
    run(R"(mkdir build; ln -s "$SOURCE/docs" docs; ln -s ")" LEAFROUTE_BIN R"(" build/bin)");
    if (GetParam() != "docs/commands.md") return;
    // What the examples in --help take the user to have.
    write("today.xlsx", xlsx_of({{{"Today", rows_of({{"Delivery note", "Bin"},
                                                     {"SO-1001", "B-07-02"},
                                                     {"SO-1002", "F-30-01"}})}}}));
    run("leafroute init leaf.db --half-length 30 --depth 30");
    run(R"(leafroute init shop.db
           leafroute import shop.db inventory docs/examples/inventory.csv
           leafroute import shop.db history docs/examples/history.csv)");
  }
};

using Manual = Shell;

}  // namespace

TEST_P(Page, ItsCommandsAndQueriesRun) {
  ASSERT_TRUE(std::ranges::any_of(blocks_of(source_file(GetParam())), is_runnable));
  std::string database;
  for (const auto& [language, code] : blocks_of(source_file(GetParam()))) {
    if (language == "sql") {
      EXPECT_NE(sql("\n" + code, database), "") << code;
    }
    if (language != "sh") continue;
    run(code);
    std::smatch made;
    if (std::regex_search(code, made, std::regex(R"(leafroute init (\S+))"))) database = made[1];
  }
}

INSTANTIATE_TEST_SUITE_P(Docs, Page, testing::ValuesIn(pages_with_examples()));

// A block in a misspelled language would otherwise drop out of the tests unnoticed.
TEST_F(Manual, OnlyThePagesWithNothingToTypeGoWithoutExamples) {
  std::vector<std::string> without;
  std::ranges::set_difference(pages(), pages_with_examples(), std::back_inserter(without));
  EXPECT_THAT(without,
              testing::ElementsAre("docs/architecture.md", "docs/library.md", "docs/limits.md",
                                   "docs/performance.md", "docs/python.md"));
  for (const std::string& name : pages()) {
    for (const auto& [language, code] : blocks_of(source_file(name)))
      EXPECT_THAT(language,
                  testing::AnyOf("sh", "sql", "console", "text", "cpp", "python", "json", "csv"))
          << name;
  }
}

TEST_F(Manual, EveryLinkLeadsSomewhereAndTheReadmeToEveryPage) {
  for (const std::string& name : pages()) {
    EXPECT_TRUE(name == "README.md" ||
                source_file("README.md").find("(" + name) != std::string::npos)
        << name;
    const std::string page = source_file(name);
    const fs::path folder = fs::path(LEAFROUTE_SOURCE "/" + name).parent_path();
    for (auto at = page.find("]("); at != std::string::npos; at = page.find("](", at + 1)) {
      const std::string target = page.substr(at + 2, page.find_first_of("#)", at) - at - 2);
      EXPECT_TRUE(target.starts_with("http") || fs::exists(folder / target))
          << name << ": " << target;
    }
  }
}

TEST_F(Manual, TheCommandReferenceIsUpToDate) {
  EXPECT_EQ(run("leafroute-manuals markdown"), source_file("docs/commands.md"));
}

TEST_F(Manual, TheArchitecturePageNamesEveryFolderOfTheLibrary) {
  const std::string page = source_file("docs/architecture.md");
  for (const auto& entry : fs::recursive_directory_iterator(LEAFROUTE_SOURCE "/lib")) {
    const std::string name = entry.path().filename().string() + "/";
    EXPECT_TRUE(!entry.is_directory() || page.find(name) != std::string::npos) << name;
  }
}

TEST_F(Manual, TheDemoRoutesBatchesAndNamesItsReport) {
  EXPECT_THAT(run(R"(LEAFROUTE=leafroute "$SOURCE/tools/demo" out)"),
              AllOf(HasSubstr("saved_percent"), HasSubstr("batched"), HasSubstr("fastest-nearest"),
                    HasSubstr("out/report.html")));
  EXPECT_EQ(sql("SELECT count(DISTINCT strategy) FROM order_results", "out/demo.db"), "7");
}

}  // namespace leafroute::test
