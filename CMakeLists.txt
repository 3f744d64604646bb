cmake_minimum_required(VERSION 3.25)
project(cocirc VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A testbed for robustness and degeneracy in planar computational geometry")

option(COCIRC_BUILD_PROGRAM "Build the cocirc program" ${PROJECT_IS_TOP_LEVEL})
option(COCIRC_BUILD_BENCHMARKS "Offer the target cocirc-bench" OFF)
option(COCIRC_BUILD_PYTHON "Build the Python module" OFF)
option(COCIRC_INSTALL "Offer installation and a .deb" ${PROJECT_IS_TOP_LEVEL})
option(COCIRC_BUILD_TESTS "Build the tests" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
include(GNUInstallDirs)

# Links give the tree the include paths that it has once installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/include/cocirc")
foreach(folder kernels algorithms generators experiments)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${PROJECT_BINARY_DIR}/include/cocirc/${folder}"
       SYMBOLIC)
endforeach()

function(cocirc_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports an overlapping copy inside its own std::string, for "text" + string.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

include(cmake/layers.cmake)

add_subdirectory(kernels)
add_subdirectory(algorithms)
add_subdirectory(generators)
add_subdirectory(experiments)
if(COCIRC_INSTALL)
  include(cmake/install.cmake)
endif()
if(COCIRC_BUILD_TESTS)
  enable_testing()
  add_subdirectory(docs/examples examples)
  add_subdirectory(tests)
endif()
