cmake_minimum_required(VERSION 3.20)
project(kumiki LANGUAGES CXX)

option(KUMIKI_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
add_library(kumiki_engine STATIC ${engine_sources})
target_include_directories(kumiki_engine PUBLIC engine)
# The error bounds of the predicates' filters assume that each operation is rounded by itself.
target_compile_options(kumiki_engine PUBLIC -ffp-contract=off PRIVATE -Wall -Wextra)

# The system's include folder holds the native C library, which Emscripten must not see. So each
# header-only library's folder is linked into the build tree.
set(linked_headers ${CMAKE_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${linked_headers})
foreach(library boost nlohmann)
  find_path(${library}_parent ${library} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${library}_parent}/${library} ${linked_headers}/${library} SYMBOLIC)
endforeach()
target_include_directories(kumiki_engine SYSTEM PUBLIC ${linked_headers})

if(KUMIKI_SANITIZE)
  set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
  target_compile_options(kumiki_engine PUBLIC ${sanitizers} -g1 PRIVATE -O1)
  target_compile_definitions(kumiki_engine PUBLIC _GLIBCXX_ASSERTIONS)
  target_link_options(kumiki_engine PUBLIC ${sanitizers})
endif()

if(EMSCRIPTEN)
  add_subdirectory(wasm)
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
    target_include_directories(${name}_tests PRIVATE tests/engine)
    target_compile_definitions(${name}_tests PRIVATE KUMIKI_ROOT="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE kumiki_engine GTest::gtest_main)
    add_test(NAME ${name} COMMAND ${name}_tests)
  endif()
endforeach()
