function(leafroute_sanitize target)
  set(flags -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(${target} PRIVATE ${flags} -D_GLIBCXX_ASSERTIONS)
  target_link_options(${target} PRIVATE ${flags})
endfunction()

# Gives a target the project's warnings and sanitizers, without passing them on to its users.
function(leafroute_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  # Fused multiply-adds would let geometry, and so ties between routes, differ between machines.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                                           -ffp-contract=off)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC bug 105329: false alarms inside std::string.
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overflow)
  endif()
  if(LEAFROUTE_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  if(LEAFROUTE_SANITIZE)
    leafroute_sanitize(${target})
  endif()
  if(LEAFROUTE_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${LEAFROUTE_UNITY} UNITY_BUILD_MODE GROUP)
  if(LEAFROUTE_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC takes the included source files for headers.
    target_compile_options(${target} PRIVATE -Wno-subobject-linkage)
    # Up to 512 MB, collecting its garbage only costs it time.
    target_compile_options(${target} PRIVATE --param=ggc-min-heapsize=524288)
  endif()
  target_precompile_headers(
    ${target} PRIVATE <algorithm> <cmath> <filesystem> <functional> <map> <memory> <numeric>
    <optional> <set> <span> <string> <unordered_map> <variant> <vector> <fmt/format.h>)
endfunction()

# Little time is spent in these folders of a target, and -O1 compiles them a third sooner than -O2.
function(leafroute_optimise_lightly target)
  foreach(folder IN LISTS ARGN)
    set_source_files_properties(
      ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${folder}_cxx.cxx
      PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
  endforeach()
endfunction()

# Sets `out` to the .cpp files under the given folders, so that a new file needs no edit here.
function(leafroute_sources out)
  list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  foreach(path IN LISTS sources)
    cmake_path(GET path PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${path} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set(${out} ${sources} PARENT_SCOPE)
endfunction()

# Defines `std::vector<EmbeddedFile> leafroute::<name>()`, which gives the text of the files that
# match the patterns, sorted by name.
function(leafroute_embed target name)
  file(GLOB files CONFIGURE_DEPENDS ${ARGN})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(entries "")
  foreach(path IN LISTS files)
    file(READ ${path} text)
    cmake_path(GET path FILENAME file)
    string(APPEND entries "{\"${file}\", R\"embedded(${text})embedded\"},\n")
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  configure_file(${PROJECT_SOURCE_DIR}/tools/cmake/embedded.cpp.in ${source} @ONLY)
  target_sources(${target} PRIVATE ${source})
endfunction()

# A precompiled header costs more than it saves where the target is compiled as one file.
function(leafroute_is_one_folder target)
  set_target_properties(${target} PROPERTIES DISABLE_PRECOMPILE_HEADERS ${LEAFROUTE_UNITY})
endfunction()

# A program made of the remaining arguments' sources and one of the project's libraries.
function(leafroute_executable target library)
  add_executable(${target} ${ARGN})
  leafroute_configure(${target})
  target_link_libraries(${target} PRIVATE ${library})
  list(LENGTH ARGN count)
  if(count EQUAL 1)
    set_target_properties(${target} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
  endif()
endfunction()
