#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <typeindex>

namespace leafroute {

/// A place, shared by all copies of a Warehouse, for what algorithms work out from it. It is
/// untyped, so that a warehouse knows nothing of them.
class FloorCache {
 public:
  /// The one value of this type, which `make` gives when it is first asked for.
  template <class T, class Make>
  std::shared_ptr<T> get(Make make) {
    Entry& entry = entry_of(typeid(T));
    std::call_once(entry.made, [&] { entry.value = std::shared_ptr<T>(new T(make())); });
    return std::static_pointer_cast<T>(entry.value);
  }

 private:
  struct Entry {
    std::once_flag made;
    std::shared_ptr<void> value;
  };

  Entry& entry_of(std::type_index type) {
    const std::lock_guard lock(mutex_);
    return entries_[type];
  }

  std::mutex mutex_;
  std::map<std::type_index, Entry> entries_;
};

}  // namespace leafroute
