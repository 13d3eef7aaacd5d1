#pragma once

#include <string>

#include <leafroute/importing.hpp>

/// Each reads a file's bytes into a warehouse with the bins A-1 to B-9, and gives what came of it
/// as one line: the values, then the rows passed over in brackets; or else the error.
namespace leafroute::test {

/// "SKU@bin*quantity lot expiry received; ..."
std::string stock_in(const std::string& bytes, const ReadOptions& options = {});

/// "order: SKU@bin*quantity ...; ...", against an inventory of BOLT, NUT and 0017.
std::string orders_in(const std::string& bytes, const ReadOptions& options = {});

/// What the command would print on standard error, a line each.
std::string warnings_of(const std::string& kind, const std::string& bytes,
                        const ReadOptions& options = {});

}  // namespace leafroute::test
