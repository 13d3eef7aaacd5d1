#include "harness/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <fstream>
#include <sstream>
#include <utility>

#include "base/fail.hpp"

namespace leafroute::harness {

std::string read_file(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) fail("cannot read {}", path.string());
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

void write_file(const std::filesystem::path& path, const std::string& content) {
  if (!(std::ofstream(path, std::ios::binary) << content)) fail("cannot write {}", path.string());
}

Scratch::Scratch() {
  std::string pattern = std::filesystem::temp_directory_path() / "leafroute-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr)
    fail("cannot make a temporary folder: {}", std::strerror(errno));
  path_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

Process::Process(const Scratch& folder, std::vector<std::string> command) {
  static int started = 0;
  log_ = folder / fmt::format(".log{}", ++started);
  std::vector<char*> argv(command.size() + 1);
  std::ranges::transform(command, argv.begin(), [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addchdir_np(&actions, (folder / "").c_str());
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, (log_ + ".out").c_str(),
                                   O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, (log_ + ".err").c_str(),
                                   O_WRONLY | O_CREAT, 0600);
  watch_ = {};
  const int error = posix_spawnp(&id_, argv[0], &actions, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) fail("cannot start {}: {}", command[0], std::strerror(error));
}

Process::~Process() {
  if (id_ == 0) return;
  signal(SIGKILL);
  waitpid(id_, nullptr, 0);
}

void Process::signal(int number) const {
  if (id_ != 0) kill(id_, number);
}

Outcome Process::wait() {
  int status = 0;
  rusage usage{};
  wait4(std::exchange(id_, 0), &status, 0, &usage);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), watch_.seconds(),
          static_cast<double>(usage.ru_maxrss) / 1024, read_file(log_ + ".out"), err()};
}

Outcome run_checked(const Scratch& folder, const std::vector<std::string>& command) {
  Outcome outcome = Process(folder, command).wait();
  if (outcome.status != 0)
    fail("{} ended with status {}: {}", command[0], outcome.status, outcome.err);
  return outcome;
}

}  // namespace leafroute::harness
