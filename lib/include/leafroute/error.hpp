#pragma once

#include <stdexcept>

namespace leafroute {

/// Bad data or a failed run. The message names the record at fault and, where known, the remedy.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace leafroute
