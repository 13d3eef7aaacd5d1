#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace leafroute {

/// Finds, among the codes offered to it, the one that a mistyped code was most likely meant to be.
class NearestCode {
 public:
  explicit NearestCode(std::string_view typed);

  void offer(std::string_view known);
  /// "; did you mean 'A-01'?", or nothing if no code is close.
  std::string hint() const;

 private:
  std::string typed_;
  std::string best_;
  std::size_t least_;
  std::vector<std::size_t> edits_;
};

}  // namespace leafroute
