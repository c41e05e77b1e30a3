#include "gainloop/text/stamps.hpp"

#include <algorithm>
#include <unordered_map>

namespace gainloop::text {
namespace {

/// The number of digits, up to `most`, that follow one of the `marks` at `at`.
std::size_t digits_after(std::string_view line, std::size_t at, std::string_view marks,
                         std::size_t most) {
  if (at >= line.size() || marks.find(line[at]) == marks.npos) return 0;
  const std::string_view rest = line.substr(at + 1, most);
  return std::find_if(rest.begin(), rest.end(), [](char c) { return c < '0' || c > '9'; }) -
         rest.begin();
}

double take_seconds(std::string& line) {
  const std::size_t colon = line.find(':'), minutes = digits_after(line, colon, ":", 2);
  const std::size_t start = colon + 1 + minutes, whole = digits_after(line, start, ":", 2);
  if (minutes == 0 || whole == 0) return 0;
  const std::size_t mark = start + 1 + whole;
  const std::size_t decimals =
      digits_after(line, mark, ":;", 3) == 3 ? 3 : digits_after(line, mark, ".,", line.size());
  double digits = 0, scale = 1;
  for (std::size_t k = start + 1; k < mark; ++k) digits = 10 * digits + (line[k] - '0');
  // Up to 13 decimals both numbers are exact, so their quotient is rounded once.
  for (std::size_t k = 1; k <= std::min<std::size_t>(decimals, 13); ++k, scale *= 10) {
    digits = 10 * digits + (line[mark + k] - '0');
  }
  line.erase(start, 1 + whole + (decimals ? 1 + decimals : 0));
  return digits / scale;
}

}  // namespace

std::vector<std::string> split_seconds(std::string_view text, std::int64_t* which,
                                       double* seconds) {
  std::vector<std::string> minutes;
  std::unordered_map<std::string, std::size_t> places;
  std::string line;
  for (std::size_t start = 0, end = 0; start <= text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    *seconds++ = take_seconds(line.assign(text, start, end - start));
    const auto [place, is_new] = places.try_emplace(line, minutes.size());
    if (is_new) minutes.push_back(line);
    *which++ = static_cast<std::int64_t>(place->second);
  }
  return minutes;
}

}  // namespace gainloop::text
