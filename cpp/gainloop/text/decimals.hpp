#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace gainloop::text {

/// The lines that `parse_decimals` leaves to its caller.
struct Unparsed {
  std::vector<std::int64_t> rows;
  std::string cells;  ///< Each ends in a line feed.
};

/// Reads a number like -12.5 or 1e-3 from each line, with `mark` as the decimal mark and with
/// blanks around it. Rounds to nearest, ties to even, whatever the locale.
/// `values` has room for `count_lines(text)`, and gets NaN for blank and for unparsed lines.
/// Numbers that overflow are left unparsed; very long or tiny ones may be.
Unparsed parse_decimals(std::string_view text, char mark, double* values);

}  // namespace gainloop::text
