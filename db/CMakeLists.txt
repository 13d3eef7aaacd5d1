find_package(SQLite3 3.37 REQUIRED)
find_package(SQLiteCpp REQUIRED)

# The installed leafroute::database. Its users see neither SQLite nor the headers of this folder.
leafroute_sources(sources operations storage)
add_library(leafroute_database STATIC ${sources})
add_library(leafroute::database ALIAS leafroute_database)
leafroute_configure(leafroute_database)
set_target_properties(leafroute_database PROPERTIES EXPORT_NAME database POSITION_INDEPENDENT_CODE ON)
leafroute_embed(leafroute_database migration_files ${PROJECT_SOURCE_DIR}/migrations/*.sql)
target_compile_definitions(leafroute_database PRIVATE LEAFROUTE_VERSION="${PROJECT_VERSION}")
target_include_directories(leafroute_database PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(leafroute_database PUBLIC leafroute PRIVATE leafroute_internal SQLiteCpp SQLite::SQLite3)
