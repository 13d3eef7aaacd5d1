cmake_minimum_required(VERSION 3.22)
project(route_one_order LANGUAGES CXX)

# With -DLEAFROUTE_GIT=URL the library is built from its repository; otherwise it must be installed.
if(LEAFROUTE_GIT)
  include(FetchContent)
  set(LEAFROUTE_TAG main CACHE STRING "The branch, tag or commit to build")
  FetchContent_Declare(leafroute GIT_REPOSITORY ${LEAFROUTE_GIT} GIT_TAG ${LEAFROUTE_TAG})
  FetchContent_MakeAvailable(leafroute)
else()
  find_package(leafroute 1.0 REQUIRED)
endif()

add_executable(route_one_order route_one_order.cpp)
target_link_libraries(route_one_order PRIVATE leafroute::leafroute)

# An installed copy has this wherever SQLite is. FetchContent needs -DLEAFROUTE_BUILD_DATABASE=ON.
if(TARGET leafroute::database)
  add_executable(plan_orders plan_orders.cpp)
  target_link_libraries(plan_orders PRIVATE leafroute::database)
endif()
