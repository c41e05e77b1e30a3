#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gainloop::text {

/// One more than the number of line feeds.
std::size_t count_lines(std::string_view text);

/// With a line feed for each CR LF, CR CR LF or lone CR.
std::string with_line_feeds(std::string_view text);

/// The `wanted` columns of `text`, each with one cell a line, split as Python's csv module does
/// with `skipinitialspace`. A space as `separator` stands for any run of spaces and tabs.
/// Returns nothing unless every line is regular: it has `width` cells, not all empty, and its
/// quotes enclose whole cells that hold no quote, tab or line feed.
/// `wanted` are below `width`. `separator` is neither a quote nor a line feed.
std::optional<std::vector<std::string>> split_columns(std::string_view text, char separator,
                                                      std::size_t width,
                                                      const std::vector<std::size_t>& wanted);

}  // namespace gainloop::text
