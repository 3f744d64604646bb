cocirc_layer(judge measure/*.cpp judge/*.cpp)
target_compile_options(cocirc_judge PRIVATE $<$<CONFIG:Release>:-O2>)
target_link_libraries(cocirc_judge PUBLIC cocirc::algorithms PRIVATE ${COCIRC_GMP})

if(NOT COCIRC_BUILD_PROGRAM)
  return()
endif()

find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(PNG REQUIRED)
find_package(tomlplusplus REQUIRED)

set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")

# The suites are compiled in, so the program finds them wherever it is.
file(GLOB suite_files CONFIGURE_DEPENDS suites/*.toml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${suite_files})
set(suite_entries "")
foreach(file IN LISTS suite_files)
  cmake_path(GET file STEM name)
  file(READ "${file}" text)
  string(APPEND suite_entries "      {\"${name}\", R\"toml(${text})toml\"},\n")
endforeach()
file(CONFIGURE OUTPUT "${generated}/built_in_suites.cpp" @ONLY CONTENT [[
#include <cocirc/experiments/runner/built_in_suites.hpp>
#include <vector>

std::span<const cocirc::detail::BuiltInSuite> cocirc::detail::built_in_suites() {
  static const std::vector<BuiltInSuite> suites{
@suite_entries@  };
  return suites;
}
]])

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(STRIP "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}} -ffp-contract=off" flags)
add_custom_target(cocirc_build_facts
  COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DOUTPUT=${generated}/build_facts.hpp"
          "-DVERSION=${PROJECT_VERSION}" "-DFLAGS=${flags}"
          "-DCOMPILER=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}"
          -P "${CMAKE_CURRENT_SOURCE_DIR}/runner/build_facts.cmake"
  BYPRODUCTS "${generated}/build_facts.hpp"
  COMMENT "Noting the commit"
  VERBATIM)

# The families, whose speed is what is measured, and what each byte or trial passes through are
# fully optimised; the rest is built for a short build.
set(glue "voronoi/(cells|dcel|steps)|hull/hull_reading|generalised/metric_options")
set(cocirc_units "problems/(${glue})=light_trials" "problems/([a-z]+)/=*"
                 "(io|runner)/=running" "(problems|trials)/=light_trials"
                 "(diagnosis|pictures)/=light_diagnosis" "([a-z]+)/=light_*")
set(folders io problems trials diagnosis runner pictures reports cli)
list(TRANSFORM folders APPEND "/*.cpp")
cocirc_layer(experiments ${folders})
target_sources(cocirc_experiments_quick PRIVATE "${generated}/built_in_suites.cpp")
target_include_directories(cocirc_experiments PRIVATE "${generated}")
add_dependencies(cocirc_experiments_quick cocirc_build_facts)
set(program_libraries ${COCIRC_GMP} CLI11::CLI11 fmt::fmt PNG::PNG tomlplusplus::tomlplusplus)
target_link_libraries(cocirc_experiments
  PUBLIC cocirc::judge cocirc::generators
  PRIVATE cocirc::readers ${program_libraries})

add_executable(cocirc main.cpp)
cocirc_warnings(cocirc)
target_link_libraries(cocirc PRIVATE cocirc::experiments)
set_target_properties(cocirc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

add_subdirectory(quick)
add_subdirectory(peers)
if(COCIRC_BUILD_PYTHON)
  add_subdirectory(python)
endif()
if(COCIRC_BUILD_BENCHMARKS)
  add_subdirectory(benchmarks EXCLUDE_FROM_ALL)
endif()
