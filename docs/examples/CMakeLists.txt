# A project of its own. It finds an installed cocirc, or fetches one if COCIRC_URL is a git URL.
cmake_minimum_required(VERSION 3.25)
project(cocirc_examples LANGUAGES CXX)

if(COCIRC_URL)
  include(FetchContent)
  FetchContent_Declare(cocirc GIT_REPOSITORY "${COCIRC_URL}" GIT_TAG origin/HEAD)
  FetchContent_MakeAvailable(cocirc)
elseif(NOT TARGET cocirc::kernels)
  find_package(cocirc REQUIRED OPTIONAL_COMPONENTS experiments)
endif()

add_executable(diagram diagram.cpp)
target_link_libraries(diagram PRIVATE cocirc::algorithms)

if(TARGET cocirc::experiments)
  foreach(example own_kernel own_algorithm)
    add_executable(${example} ${example}.cpp)
    target_link_libraries(${example} PRIVATE cocirc::experiments)
  endforeach()
endif()
