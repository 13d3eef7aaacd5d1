#include "commands/commands.hpp"

int main(int argc, char** argv) {
  namespace cli = leafroute::cli;
  return cli::run_program("leafroute", cli::program_summary, cli::all_commands(), argc, argv);
}
