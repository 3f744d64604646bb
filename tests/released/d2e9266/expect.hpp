#pragma once

// This folder is a program as a user of release d2e9266 could have written it, for the names that
// the release added, with files that the release stored. It is never edited: if it stops building
// or passing, the release's promise is broken. CI holds it to its first commit.

#include <source_location>
#include <stdexcept>
#include <string>

inline void expect(bool holds, std::source_location where = std::source_location::current()) {
  if (!holds)
    throw std::logic_error(std::string(where.file_name()) + ":" + std::to_string(where.line()));
}

template <class Error, class Action>
bool throws(const Action& action) {
  try {
    action();
  } catch (const Error&) {
    return true;
  }
  return false;
}

void use_types();
void use_algorithms();
void use_testbed();
