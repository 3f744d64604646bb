# Run at every build: writes OUTPUT only when the commit has changed, so nothing else recompiles.
set(commit "unknown")
if(EXISTS "${SOURCE}/.git")
  execute_process(
    COMMAND git -C "${SOURCE}" describe --always --dirty --abbrev=12 --exclude=*
    OUTPUT_VARIABLE described OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(described)
    set(commit "${described}")
  endif()
endif()
file(CONFIGURE OUTPUT "${OUTPUT}" @ONLY CONTENT [[
#pragma once
#define COCIRC_VERSION "@VERSION@"
#define COCIRC_COMMIT "@commit@"
#define COCIRC_COMPILER "@COMPILER@"
#define COCIRC_FLAGS R"flags(@FLAGS@)flags"
]])
