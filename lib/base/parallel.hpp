#pragma once

#include <cstddef>
#include <functional>

namespace leafroute {

/// The number of cores that this process may use.
std::size_t available_threads();

/// Calls task(worker, item) once for each item in [0, count), on up to `threads` threads. No two
/// threads share a worker number. If tasks throw, the lowest item's exception is rethrown.
void parallel_for(std::size_t count, std::size_t threads,
                  const std::function<void(std::size_t worker, std::size_t item)>& task);

/// Told how much of a long job is done, by one thread at a time.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

inline void ignore_progress(std::size_t /*done*/, std::size_t /*total*/) {}

}  // namespace leafroute
