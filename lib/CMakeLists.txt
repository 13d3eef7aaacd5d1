find_package(Boost 1.74 CONFIG REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(Threads REQUIRED)

# The installed library: warehouses, layouts and routing.
leafroute_sources(sources base warehouse layouts leaf_model routing)
add_library(leafroute STATIC ${sources})
add_library(leafroute::leafroute ALIAS leafroute)
leafroute_configure(leafroute)
set_target_properties(leafroute PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(
  leafroute
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE .)
target_compile_options(leafroute PRIVATE -fno-semantic-interposition)
target_link_libraries(leafroute PRIVATE $<BUILD_INTERFACE:Boost::headers> fmt::fmt hwy::hwy
                                        Threads::Threads)
