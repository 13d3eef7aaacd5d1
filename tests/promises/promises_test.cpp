// What release 1.0.0 offered must keep working. The files beside this one are its record: add new
// ones for a new release, and never change them.
#include <fmt/core.h>

#include <sstream>

#include "commands/commands.hpp"
#include "support/shell.hpp"
#include "text/unicode.hpp"

namespace leafroute::test {
namespace {

class Promises : public Shell {
 protected:
  // Each name gives the same rows of a frozen database before and after it is opened.
  void expect_same_rows(const std::string& database, const std::string& names) const;
};

using cli::Option;

std::vector<std::string> lines_of(const std::string& file) {
  std::vector<std::string> lines =
      split(harness::read_file(LEAFROUTE_SOURCE "/tests/promises/" + file), '\n');
  std::erase(lines, "");
  return lines;
}

std::string kind_of(const cli::Command& command, const Option& option) {
  if (!option.positional()) return option.value.empty() ? "flag" : "value";
  const auto place = std::count_if(command.options.data(), &option + 1,
                                   [](const Option& other) { return other.positional(); });
  return fmt::format("place{}", place);
}

}  // namespace

// A line has a command, an option, its kind, its short name, its default, and then its choices.
TEST_F(Promises, EveryReleasedOptionIsStillTakenAndHasItsDefault) {
  const std::vector<cli::Command> commands = cli::all_commands();
  const std::vector<std::string> lines = lines_of("options_1_0.txt");
  ASSERT_GT(lines.size(), 100);
  for (const std::string& line : lines) {
    SCOPED_TRACE(line);
    const std::vector<std::string> words = split(line, ' ');
    const auto command = std::ranges::find(commands, words[0], &cli::Command::name);
    ASSERT_NE(command, commands.end());
    const auto option = std::ranges::find(command->options, words[1], &Option::name);
    ASSERT_NE(option, command->options.end());
    EXPECT_EQ(kind_of(*command, *option), words[2]);
    EXPECT_THAT(words[3], testing::AnyOf("-", option->short_name));
    EXPECT_THAT(words[4], testing::AnyOf("-", option->fallback));
    EXPECT_THAT(option->choices, testing::IsSupersetOf(words.begin() + 5, words.end()));
  }
}

void Promises::expect_same_rows(const std::string& database, const std::string& names) const {
  run(R"(gunzip < "$SOURCE"/tests/promises/)" + database + R"( | tee w.db > released.db
         leafroute info w.db; leafroute init new.db)");
  ASSERT_EQ(sql("PRAGMA user_version"), sql("PRAGMA user_version", "new.db"));
  const std::vector<std::string> lines = lines_of(names);
  ASSERT_GE(lines.size(), 10);
  for (const std::string& line : lines) {
    const std::vector<std::string> parts = split(line, ':');
    const std::string query = fmt::format("SELECT {1} FROM {0} ORDER BY {1}", parts[0], parts[1]);
    const std::string released = sql(query, "released.db");
    EXPECT_NE(released, "") << line;
    EXPECT_EQ(sql(query), released) << line;
    EXPECT_NO_THROW(sql(query, "new.db")) << line;
  }
  EXPECT_EQ(sql("PRAGMA integrity_check; PRAGMA foreign_key_check"), "ok");
}

TEST_F(Promises, EveryReleasedSqlNameGivesTheSameRowsOfAFormat4Database) {
  expect_same_rows("format_4_full.db.gz", "sql_names_1_0.txt");
}

TEST_F(Promises, TheNamesAddedSinceGiveTheSameRowsOfAFormat10Database) {
  expect_same_rows("format_10.db.gz", "sql_names_1_1.txt");
}

TEST_F(Promises, NoReleasedMigrationIsEdited) {
  EXPECT_EQ(run(R"(cat "$SOURCE"/migrations/00[1-4]_*.sql | cksum)"), "2992956626 22254\n");
}

}  // namespace leafroute::test
