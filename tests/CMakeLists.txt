find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(nlohmann_json REQUIRED)

# One program a layer. Tests are compiled in joined units and not optimised, to build quickly.
file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(cocirc_test_support STATIC ${support})
target_include_directories(cocirc_test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(cocirc_test_support PRIVATE
  COCIRC_PROGRAM="$<TARGET_FILE:cocirc>" COCIRC_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(cocirc_test_support PUBLIC -O0)
target_link_libraries(cocirc_test_support PUBLIC
  cocirc::experiments cocirc::readers GTest::gtest_main GTest::gmock rapidcheck
  nlohmann_json::nlohmann_json)
set_target_properties(cocirc_test_support PROPERTIES UNITY_BUILD ON)
cocirc_warnings(cocirc_test_support)

include(GoogleTest)
foreach(layer kernels algorithms generators experiments)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer}/*.cpp)
  add_executable(test_${layer} ${sources})
  target_link_libraries(test_${layer} PRIVATE cocirc_test_support)
  set_target_properties(test_${layer} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  cocirc_warnings(test_${layer})
  add_dependencies(test_${layer} cocirc)
  gtest_discover_tests(test_${layer} TEST_PREFIX ${layer}. NO_PRETTY_VALUES DISCOVERY_TIMEOUT 60)
endforeach()

foreach(example diagram own_kernel own_algorithm)
  cocirc_warnings(${example})
  target_compile_options(${example} PRIVATE -O0)
  add_dependencies(test_experiments ${example})
endforeach()

add_executable(harness_nearest harness/nearest.cpp)
set_target_properties(harness_nearest PROPERTIES CXX_STANDARD 17)
cocirc_warnings(harness_nearest)
add_dependencies(test_experiments harness_nearest cocirc-quick)

# A program written against each release. Its files are compiled apart, so that each gets from
# cocirc's headers only what it includes. It is given the files that its release stored, if any.
file(GLOB releases CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/released" released/*)
foreach(release IN LISTS releases)
  file(GLOB sources released/${release}/*.cpp)
  add_executable(released_${release} ${sources})
  target_compile_options(released_${release} PRIVATE -O0)
  target_link_libraries(released_${release} PRIVATE cocirc::experiments cocirc::readers)
  cocirc_warnings(released_${release})
  set(folder "${CMAKE_CURRENT_SOURCE_DIR}/released/${release}")
  add_test(NAME released.${release} COMMAND released_${release} "${folder}/stored")
  if(COCIRC_BUILD_PYTHON AND EXISTS "${folder}/released_${release}.py")
    add_test(NAME released.${release}.python
             COMMAND "${Python_EXECUTABLE}" -B "${folder}/released_${release}.py")
    set_tests_properties(released.${release}.python PROPERTIES
      ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
  endif()
endforeach()

if(COCIRC_BUILD_PYTHON)
  add_test(NAME python COMMAND "${Python_EXECUTABLE}" -B -m pytest -q -p no:cacheprovider "${CMAKE_CURRENT_SOURCE_DIR}/python")
  set_tests_properties(python PROPERTIES ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endif()
