#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gainloop::text {

/// Takes the seconds (:5, :05.25, :05,25, :05:250 or :05;250) out of each line, where they follow
/// its first colon and the minutes. Returns what is left of the lines, each different text once.
/// `which` gets each line's place in that list, and `seconds` its seconds or 0. Both have room for
/// `count_lines(text)`.
std::vector<std::string> split_seconds(std::string_view text, std::int64_t* which, double* seconds);

}  // namespace gainloop::text
