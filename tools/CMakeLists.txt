find_package(Boost 1.74 CONFIG REQUIRED)
find_package(CLI11 REQUIRED)

leafroute_sources(sources cli server commands)
add_library(leafroute_cli STATIC ${sources})
leafroute_configure(leafroute_cli)
leafroute_embed(leafroute_cli web_files web/*.html web/*.css web/*.js)
leafroute_embed(leafroute_cli server_files server/openapi.json)
leafroute_optimise_lightly(leafroute_cli cli commands)
target_include_directories(leafroute_cli PUBLIC . ${PROJECT_SOURCE_DIR})
target_compile_definitions(leafroute_cli PUBLIC LEAFROUTE_VERSION="${PROJECT_VERSION}")
target_link_libraries(leafroute_cli PUBLIC leafroute_database leafroute_internal PRIVATE Boost::headers CLI11::CLI11)

leafroute_executable(leafroute_program leafroute_cli main.cpp)
set_target_properties(leafroute_program PROPERTIES OUTPUT_NAME leafroute)
leafroute_sources(sources manuals)
leafroute_executable(leafroute-manuals leafroute_cli ${sources})
leafroute_is_one_folder(leafroute-manuals)
# It runs for a moment in each build.
target_compile_options(leafroute-manuals PRIVATE -O0)

add_custom_command(
  OUTPUT leafroute.1 leafroute.bash
  COMMAND leafroute-manuals man leafroute.1
  COMMAND leafroute-manuals bash leafroute.bash
  DEPENDS leafroute-manuals)
add_custom_target(leafroute_manuals ALL DEPENDS leafroute.1 leafroute.bash)

if(LEAFROUTE_BUILD_TESTS)
  leafroute_sources(sources harness)
  add_library(leafroute_harness STATIC ${sources})
  leafroute_configure(leafroute_harness)
  leafroute_optimise_lightly(leafroute_harness harness)
  target_link_libraries(leafroute_harness PUBLIC leafroute_cli)

  leafroute_sources(sources bench)
  leafroute_executable(leafroute-bench leafroute_harness ${sources})
  leafroute_is_one_folder(leafroute-bench)
  leafroute_optimise_lightly(leafroute-bench bench)
  find_package(nlohmann_json REQUIRED)
  target_link_libraries(leafroute-bench PRIVATE nlohmann_json::nlohmann_json)
  target_compile_definitions(leafroute-bench PRIVATE LEAFROUTE_BENCH_SOURCE="${CMAKE_CURRENT_SOURCE_DIR}/bench")
  add_dependencies(leafroute-bench leafroute_program)
endif()
