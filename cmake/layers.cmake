# cocirc_layer(NAME PATTERN...) makes the library cocirc::NAME from the sources that match the
# patterns. They are compiled in joined units, since most of a file's build time goes into its headers.
#
# The sources that experiments/quick/sources.txt lists are compiled in units of their own, as the
# target cocirc_NAME_quick. Those objects go into the library, and into the program cocirc-quick.

set(list_of_quick "${PROJECT_SOURCE_DIR}/experiments/quick/sources.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list_of_quick}")
file(STRINGS "${list_of_quick}" cocirc_quick_sources REGEX "^[^#]")
list(TRANSFORM cocirc_quick_sources PREPEND "${PROJECT_SOURCE_DIR}/")

# The list `cocirc_units` may hold rules REGEX=UNIT. A source goes into the unit of the first that
# matches the start of its path, where * stands for the first group; else into the unit `all`. Units
# named light... hold no code whose speed is measured, and get -O1.
function(cocirc_join target)
  set_target_properties(${target} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_MODE GROUP POSITION_INDEPENDENT_CODE ON)
  foreach(source IN LISTS ARGN)
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE path)
    set(unit all)
    foreach(rule IN LISTS cocirc_units)
      string(REPLACE "=" ";" rule "${rule}")
      list(GET rule 0 pattern)
      if(path MATCHES "^${pattern}")
        list(GET rule 1 unit)
        string(REPLACE "*" "${CMAKE_MATCH_1}" unit "${unit}")
        break()
      endif()
    endforeach()
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${unit})
    if(unit MATCHES "^light")
      set_source_files_properties(
        "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${unit}_cxx.cxx"
        PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
    endif()
  endforeach()
endfunction()

function(cocirc_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  set(rest ${sources})
  list(REMOVE_ITEM rest ${cocirc_quick_sources})
  list(REMOVE_ITEM sources ${rest})

  set(library cocirc_${name})
  add_library(${library} STATIC)
  add_library(cocirc::${name} ALIAS ${library})
  set_target_properties(${library} PROPERTIES EXPORT_NAME ${name})
  # Fit for a shared library, at no cost to inlining.
  target_compile_options(${library} PRIVATE -fno-semantic-interposition)
  # GCC then collects its garbage less often, which shortens the build and changes no code.
  target_compile_options(${library} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
  cocirc_warnings(${library})
  target_sources(${library} PRIVATE ${rest})
  cocirc_join(${library} ${rest})
  if(NOT sources)
    return()
  endif()

  # It takes the library's settings, and none of its dependencies, which would have to be built.
  add_library(${library}_quick OBJECT ${sources})
  cocirc_join(${library}_quick ${sources})
  foreach(setting INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS)
    set_property(TARGET ${library}_quick PROPERTY ${setting} $<TARGET_PROPERTY:${library},${setting}>)
  endforeach()
  target_sources(${library} PRIVATE $<TARGET_OBJECTS:${library}_quick>)
endfunction()
