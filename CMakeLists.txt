cmake_minimum_required(VERSION 3.20)
project(kumiki LANGUAGES CXX)

option(KUMIKI_TESTS "Build the engine's tests, which need GoogleTest" OFF)
option(KUMIKI_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The sources of one folder compile as one unit, which takes a third of the time. So the names in
# their anonymous namespaces must differ.
function(compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ${source} DIRECTORY)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
add_library(kumiki_engine STATIC ${engine_sources})
compile_by_folder(kumiki_engine)
add_library(kumiki::engine ALIAS kumiki_engine)
set_target_properties(kumiki_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(kumiki_engine PUBLIC cxx_std_20)
target_include_directories(kumiki_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/engine>
                                                $<INSTALL_INTERFACE:include/kumiki>)
# The error bounds of the predicates' filters assume that each operation is rounded by itself.
target_compile_options(kumiki_engine PUBLIC -ffp-contract=off PRIVATE -Wall -Wextra)

# The system's include folder holds the native C library, which Emscripten must not see. So each
# header-only library's folder is linked into the build tree.
set(linked_headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${linked_headers})
foreach(library boost Eigen nlohmann)
  find_path(${library}_parent ${library} PATHS /usr/include /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES eigen3 NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${library}_parent}/${library} ${linked_headers}/${library} SYMBOLIC)
endforeach()
target_include_directories(kumiki_engine SYSTEM PUBLIC $<BUILD_INTERFACE:${linked_headers}>)

if(KUMIKI_SANITIZE)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_options(kumiki_engine PUBLIC ${sanitizers} -g1 PRIVATE -O1)
  target_compile_definitions(kumiki_engine PUBLIC _GLIBCXX_ASSERTIONS)
  target_link_options(kumiki_engine PUBLIC ${sanitizers})
endif()

# The voxel benchmark and its peers. Only the benchmark builds it; the linter reads it natively.
file(GLOB peer_sources CONFIGURE_DEPENDS tests/bench/voxel/*.cpp)
add_executable(voxel_bench EXCLUDE_FROM_ALL ${peer_sources})
compile_by_folder(voxel_bench)
target_link_libraries(voxel_bench PRIVATE kumiki_engine)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

# Only `npm run fuzz` builds it, with Clang; the linter reads it.
add_executable(fuzzer EXCLUDE_FROM_ALL tests/fuzz/parsers.cpp)
target_link_libraries(fuzzer PRIVATE kumiki_engine)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

install(TARGETS kumiki_engine EXPORT kumiki)
install(DIRECTORY engine/ DESTINATION include/kumiki FILES_MATCHING PATTERN *.h)
install(EXPORT kumiki NAMESPACE kumiki:: FILE kumiki-config.cmake DESTINATION lib/cmake/kumiki)

if(NOT KUMIKI_TESTS)
  return()
endif()

enable_testing()
find_package(GTest REQUIRED)
file(GLOB test_folders LIST_DIRECTORIES true CONFIGURE_DEPENDS tests/engine/*)
foreach(folder ${test_folders})
  file(GLOB test_sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(test_sources)
    get_filename_component(name ${folder} NAME)
    add_executable(${name}_tests ${test_sources})
    compile_by_folder(${name}_tests)
    target_include_directories(${name}_tests PRIVATE tests/engine)
    target_compile_definitions(${name}_tests PRIVATE KUMIKI_ROOT="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE kumiki_engine GTest::gtest_main)
    add_test(NAME ${name} COMMAND ${name}_tests)
  endif()
endforeach()

# Installs the library, and builds and runs another project against it.
add_test(NAME install COMMAND ${CMAKE_COMMAND} --install . --prefix installed)
add_test(NAME linking
         COMMAND ${CMAKE_CTEST_COMMAND} --build-and-test ${PROJECT_SOURCE_DIR}/tests/linking linking
                 --build-generator ${CMAKE_GENERATOR}
                 --build-options -DCMAKE_PREFIX_PATH=${PROJECT_BINARY_DIR}/installed
                 --test-command drilled_plate)
set_tests_properties(install PROPERTIES FIXTURES_SETUP installed)
set_tests_properties(linking PROPERTIES FIXTURES_REQUIRED installed
                     PASS_REGULAR_EXPRESSION "drilled 18800, whole 19200")
