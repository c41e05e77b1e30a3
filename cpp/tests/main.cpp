#include <cstdio>

#include "check.hpp"

/// Runs the tests whose names begin with the argument, or all.
int main(int count, char** arguments) {
  int passed = 0, failed = 0;
  for (const auto& [name, test] : all_tests()) {
    if (count > 1 && name.rfind(arguments[1], 0) != 0) continue;
    try {
      test();
      ++passed;
    } catch (const std::exception& error) {
      std::printf("%s: %s\n", name.c_str(), error.what());
      ++failed;
    }
  }
  std::printf("%d passed, %d failed\n", passed, failed);
  return failed > 0 || passed == 0;
}
