cmake_minimum_required(VERSION 3.16)
project(FindStone CXX)

find_package(Logos 1 REQUIRED)
add_executable(find_stone find_stone.cpp)
target_link_libraries(find_stone PRIVATE Logos::Logos)
