# A project that uses Acentric: from a git URL if ACENTRIC_GIT is set, and otherwise as installed.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(ACENTRIC_GIT)
  include(FetchContent)
  FetchContent_Declare(acentric GIT_REPOSITORY "${ACENTRIC_GIT}" GIT_TAG "${ACENTRIC_COMMIT}")
  FetchContent_MakeAvailable(acentric)
else()
  find_package(acentric 1 REQUIRED)
endif()

add_executable(volume volume.cpp)
target_link_libraries(volume PRIVATE acentric::core)

if(TARGET acentric::problems)
  add_executable(sheet sheet.cpp)
  target_link_libraries(sheet PRIVATE acentric::problems)
  add_executable(example example.cpp)
  target_link_libraries(example PRIVATE acentric::cli)
endif()
