#pragma once

#include <cmath>
#include <functional>
#include <map>
#include <stdexcept>
#include <string>

// The tests need nothing installed, so this stands in for a framework.

inline std::map<std::string, std::function<void()>>& all_tests() {
  static std::map<std::string, std::function<void()>> tests;
  return tests;
}

#define TEST(group, name)                                                                  \
  static void name();                                                                      \
  static const bool name##_is_listed = all_tests().emplace(#group "/" #name, name).second; \
  static void name()

#define CHECK(condition) \
  ((condition) ? void()  \
               : throw std::logic_error("line " + std::to_string(__LINE__) + ": " #condition))

inline bool is_near(double value, double expected, double tolerance) {
  return std::abs(value - expected) <= tolerance;
}
