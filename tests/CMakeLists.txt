find_package(GTest REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ZIP REQUIRED IMPORTED_TARGET libzip)
find_package(SQLiteCpp REQUIRED)
include(GoogleTest)

leafroute_sources(sources support lib db tools promises)
leafroute_executable(leafroute-tests leafroute_harness ${sources})
target_precompile_headers(leafroute-tests PRIVATE <gmock/gmock.h> <filesystem> <sstream>)
target_include_directories(leafroute-tests PRIVATE . ${PROJECT_SOURCE_DIR})
target_link_libraries(leafroute-tests PRIVATE GTest::gmock_main PkgConfig::ZIP SQLiteCpp)
# A release's users may fill an aggregate by position, and leave out the members added since.
set_source_files_properties(promises/headers_1_0_test.cpp promises/headers_1_1_test.cpp
                            PROPERTIES COMPILE_OPTIONS -Wno-missing-field-initializers)
# Optimising the tests' own code would take longer than running it.
target_compile_options(leafroute-tests PRIVATE -O0)
target_compile_definitions(leafroute-tests PRIVATE LEAFROUTE_SOURCE="${PROJECT_SOURCE_DIR}"
                                                   LEAFROUTE_BIN="$<TARGET_FILE_DIR:leafroute_program>")
add_dependencies(leafroute-tests leafroute_program leafroute-manuals leafroute-bench)
gtest_discover_tests(leafroute-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)

if(TARGET leafroute_sanitized)
  add_executable(leafroute-sanitized-tests EXCLUDE_FROM_ALL $<TARGET_OBJECTS:leafroute_sanitized>
                 "$<FILTER:$<TARGET_OBJECTS:leafroute-tests>,EXCLUDE,unity_(db|tools|promises)_|/promises/|cmake_pch>")
  set_target_properties(leafroute-sanitized-tests PROPERTIES LINKER_LANGUAGE CXX)
  leafroute_sanitize(leafroute-sanitized-tests)
  target_link_libraries(leafroute-sanitized-tests PRIVATE leafroute_harness GTest::gmock_main PkgConfig::ZIP SQLiteCpp)
  add_dependencies(leafroute-sanitized-tests leafroute-tests)
endif()

# Debian's Python modules belong to /usr/bin/python3, whichever Python comes first on the path.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin)
if(SYSTEM_PYTHON)
  set(browser ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/browser)
  add_test(NAME Browser COMMAND ${browser}/pages_test.py)
  add_test(NAME BrowserDay COMMAND ${browser}/service_test.py)
  add_test(NAME BrowserPhone COMMAND ${browser}/phone_test.py)
  set_tests_properties(Browser BrowserDay BrowserPhone PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT
                       LEAFROUTE=$<TARGET_FILE:leafroute_program>)
endif()

if(LEAFROUTE_BUILD_PYTHON)
  add_test(NAME Python COMMAND ${Python_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(Python PROPERTIES ENVIRONMENT
                       "PYTHONPATH=${PROJECT_BINARY_DIR}/python;LEAFROUTE=$<TARGET_FILE:leafroute_program>")
endif()

# Without LEAFROUTE_FUZZ they are only compiled, so that they keep up with the readers.
foreach(format text xlsx ods xls)
  if(LEAFROUTE_FUZZ)
    leafroute_executable(fuzz-${format} leafroute_internal fuzz/${format}_fuzzer.cpp)
    target_link_options(fuzz-${format} PRIVATE -fsanitize=fuzzer)
    target_sources(fuzz-${format} PRIVATE support/import_anything.cpp support/workbook.cpp support/old_workbook.cpp)
  else()
    add_library(fuzz-${format} OBJECT fuzz/${format}_fuzzer.cpp)
    leafroute_configure(fuzz-${format})
    set_target_properties(fuzz-${format} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
  endif()
  target_include_directories(fuzz-${format} PRIVATE .)
  target_link_libraries(fuzz-${format} PRIVATE leafroute_internal PkgConfig::ZIP)
endforeach()
