cmake_minimum_required(VERSION 3.20)
project(drilled_plate LANGUAGES CXX)

find_package(kumiki REQUIRED)
add_executable(drilled_plate main.cpp)
target_link_libraries(drilled_plate PRIVATE kumiki::engine)
