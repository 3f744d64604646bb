# It links CGAL, which is GPL, and is neither installed nor built by default.
find_package(benchmark REQUIRED)
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(CGAL REQUIRED)

# CGAL's own flags go to the units that include it, and no others.
cocirc_layer(cgal_rivals cgal_*.cpp)
target_link_libraries(cocirc_cgal_rivals PRIVATE CGAL::CGAL cocirc::generators)
set_target_properties(cocirc_cgal_rivals PROPERTIES UNITY_BUILD OFF)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/cgal_[^/]*$")
add_executable(cocirc-bench ${sources})
cocirc_warnings(cocirc-bench)
add_dependencies(cocirc-bench cocirc)
target_link_libraries(cocirc-bench PRIVATE
  cocirc::experiments cocirc::readers cocirc::cgal_rivals benchmark::benchmark fmt::fmt)
set_target_properties(cocirc-bench PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}" UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
