#include "gainloop/text/lines.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace gainloop::text {
namespace {

constexpr std::size_t kShortCell = 16;  // a copy of this fixed size is one instruction

/// A column that grows by a cell and a line feed at a time.
class ColumnText {
 public:
  /// At least kShortCell bytes can be read from the start of `cell`.
  void append(std::string_view cell) {
    if (size_ + cell.size() + kShortCell >= text_.size()) {
      text_.resize(2 * (size_ + cell.size() + kShortCell));
    }
    char* const end = text_.data() + size_;
    if (cell.size() <= kShortCell) {
      std::memcpy(end, cell.data(), kShortCell);
    } else {
      std::memcpy(end, cell.data(), cell.size());
    }
    end[cell.size()] = '\n';
    size_ += cell.size() + 1;
  }

  /// Without the last line feed. There is at least one cell.
  std::string release() {
    text_.resize(size_ - 1);
    return std::move(text_);
  }

 private:
  std::string text_;
  std::size_t size_ = 0;
};

/// Fills `cells` from the line at `at`, which ends in a line feed. Returns the start of the next
/// line, or null if this one is not regular.
template <bool is_aligned>
const char* split_line(const char* at, char separator, std::vector<std::string_view>& cells) {
  const auto is_blank = [](char c) { return c == ' ' || (is_aligned && c == '\t'); };
  const auto ends_cell = [&](char c) {
    return c == '\n' || (is_aligned ? is_blank(c) : c == separator);
  };
  bool has_content = false;
  for (std::string_view& cell : cells) {
    if (&cell != cells.data() && *at++ == '\n') return nullptr;
    while (is_blank(*at)) ++at;
    const char* const start = at;
    if (*at == '"') {
      at += 1 + std::strcspn(at + 1, "\"\t\n");
      if (*at != '"' || !ends_cell(at[1])) return nullptr;
      cell = {start + 1, static_cast<std::size_t>(at++ - start - 1)};
    } else {
      while (!ends_cell(*at)) ++at;
      if (is_aligned && at == start) return nullptr;
      cell = {start, static_cast<std::size_t>(at - start)};
    }
    has_content |= !cell.empty();
  }
  while (is_aligned && is_blank(*at)) ++at;
  return has_content && *at == '\n' ? at + 1 : nullptr;
}

}  // namespace

std::size_t count_lines(std::string_view text) {
  // Compilers vectorise a count that fits in a byte far better than std::count.
  constexpr std::size_t stretch = 224;
  std::size_t count = 1;
  for (std::size_t start = 0; start < text.size(); start += stretch) {
    std::uint8_t feeds = 0;
    for (const char c : text.substr(start, stretch)) feeds += c == '\n';
    count += feeds;
  }
  return count;
}

std::string with_line_feeds(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t end; (end = text.find('\r')) != text.npos;) {
    plain.append(text.substr(0, end)).push_back('\n');
    text.remove_prefix(end + 1);
    if (text.substr(0, 2) == "\r\n") text.remove_prefix(1);
    if (text.substr(0, 1) == "\n") text.remove_prefix(1);
  }
  return plain.append(text);
}

std::optional<std::vector<std::string>> split_columns(std::string_view text, char separator,
                                                      std::size_t width,
                                                      const std::vector<std::size_t>& wanted) {
  // The line feeds stop every scan, and let a short cell be copied at a fixed size.
  std::string padded;
  padded.reserve(text.size() + kShortCell);
  padded.append(text).append(kShortCell, '\n');

  std::vector<std::string_view> cells(width);
  std::vector<ColumnText> columns(wanted.size());
  for (const char* at = padded.data(); at <= padded.data() + text.size();) {
    at = separator == ' ' ? split_line<true>(at, separator, cells)
                          : split_line<false>(at, separator, cells);
    if (at == nullptr) return std::nullopt;
    for (std::size_t i = 0; i < wanted.size(); ++i) columns[i].append(cells[wanted[i]]);
  }
  std::vector<std::string> texts;
  for (ColumnText& column : columns) texts.push_back(column.release());
  return texts;
}

}  // namespace gainloop::text
