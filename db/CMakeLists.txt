find_package(SQLite3 3.37 REQUIRED)
find_package(SQLiteCpp REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB migrations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/migrations/*.sql)
list(LENGTH migrations count)
set(format LEAFROUTE_FORMAT=${count})

# The installed leafroute::database. Its users see neither SQLite nor the headers of this folder.
leafroute_sources(sources api operations storage extension)
list(FILTER sources EXCLUDE REGEX "/entry[.]cpp$")
add_library(leafroute_database STATIC ${sources})
add_library(leafroute::database ALIAS leafroute_database)
leafroute_configure(leafroute_database)
leafroute_optimise_lightly(leafroute_database operations)
set_target_properties(leafroute_database PROPERTIES EXPORT_NAME database POSITION_INDEPENDENT_CODE ON)
leafroute_embed(leafroute_database migration_files ${PROJECT_SOURCE_DIR}/migrations/*.sql)
target_compile_definitions(leafroute_database PRIVATE LEAFROUTE_VERSION="${PROJECT_VERSION}" ${format} SQLITE_CORE)
target_include_directories(leafroute_database PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(
  leafroute_database PUBLIC leafroute PRIVATE leafroute_internal SQLiteCpp SQLite::SQLite3
                                              $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# The loadable extension links no SQLite, since it calls its host's.
if(LEAFROUTE_BUILD_PROGRAM AND NOT LEAFROUTE_SANITIZE)
  leafroute_sources(sources extension)
  add_library(leafroute_extension MODULE ${sources})
  leafroute_configure(leafroute_extension)
  leafroute_is_one_folder(leafroute_extension)
  set_target_properties(
    leafroute_extension PROPERTIES PREFIX "" OUTPUT_NAME leafroute CXX_VISIBILITY_PRESET hidden
                                   LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
  target_compile_definitions(leafroute_extension PRIVATE ${format})
  target_include_directories(leafroute_extension PRIVATE ${PROJECT_SOURCE_DIR} ${SQLite3_INCLUDE_DIRS})
  target_link_libraries(leafroute_extension PRIVATE leafroute_internal)
  target_link_options(leafroute_extension PRIVATE -Wl,--as-needed,--no-undefined,--exclude-libs,ALL,-z,nodelete)
endif()
