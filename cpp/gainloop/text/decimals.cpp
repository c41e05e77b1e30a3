#include "gainloop/text/decimals.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <limits>

namespace gainloop::text {
namespace {

constexpr int kMostDigits = 19;          // any 19 digits fit in 64 bits
constexpr int kLargestExactPower = 22;   // of ten, in a double
constexpr int kLargestExponent = 99999;  // far past any double, and far from overflow
constexpr std::uint64_t kLargestExactInteger = std::uint64_t{1} << 53;
constexpr double kNoNumber = std::numeric_limits<double>::quiet_NaN();

template <class Number, std::size_t count>
constexpr std::array<Number, count> powers_of(Number base) {
  std::array<Number, count> powers{1};
  for (std::size_t k = 1; k < count; ++k) powers[k] = powers[k - 1] * base;
  return powers;
}

bool is_digit(char c) { return c >= '0' && c <= '9'; }

const char* skip_blanks(const char* at) {
  while (*at == ' ' || *at == '\t') ++at;
  return at;
}

/// Appends the digits at `at` to `digits`, which wraps round if they are too many.
const char* read_digits(const char* at, std::uint64_t& digits) {
  for (; is_digit(*at); ++at) digits = 10 * digits + static_cast<std::uint64_t>(*at - '0');
  return at;
}

/// The same, but eight at a time while so many lie before `end`.
const char* read_many_digits(const char* at, const char* end, std::uint64_t& digits) {
  constexpr std::uint64_t kEachByte = 0x0101010101010101;
  for (; end - at >= 8 && is_digit(at[7]); at += 8) {
    std::uint64_t word = 0;  // the first character is its lowest byte
    for (int k = 0; k < 8; ++k) word |= std::uint64_t{static_cast<unsigned char>(at[k])} << 8 * k;
    word ^= '0' * kEachByte;
    if ((word | (word + 6 * kEachByte)) & 0xF0 * kEachByte) break;  // some byte is above 9
    word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FF;
    word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFF;
    digits = digits * 100'000'000 + ((word * 10'000 + (word >> 32)) & 0xFFFFFFFF);
  }
  return read_digits(at, digits);
}

/// 2^exponent, for a normal number. std::ldexp is a slow call.
[[maybe_unused]] double power_of_two(int exponent) {
  const auto bits = static_cast<std::uint64_t>(1023 + exponent) << 52;
  double power;
  std::memcpy(&power, &bits, sizeof power);
  return power;
}

/// digits * 10^exponent where one rounding is enough, and otherwise NaN.
double scale_exactly(std::uint64_t digits, std::int64_t exponent) {
  const auto power = static_cast<std::size_t>(std::abs(exponent));
  if (digits == 0) return 0;
  if (digits <= kLargestExactInteger && power <= kLargestExactPower) {
    static constexpr auto tens = powers_of<double, kLargestExactPower + 1>(10);
    const auto exact = static_cast<double>(static_cast<std::int64_t>(digits));
    return exponent < 0 ? exact / tens[power] : exact * tens[power];
  }
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER)
  // 10^k is 5^k 2^k, and 5^27 is the last that fits in 64 bits.
  static constexpr auto fives = powers_of<std::uint64_t, 28>(5);
  if (power < fives.size()) {
    const std::uint64_t five = fives[power];
    const int twos = static_cast<int>(exponent);
    if (exponent >= 0) return static_cast<double>(__uint128_t{digits} * five) * power_of_two(twos);
    // The quotient gets 62 or 63 bits. Its last bit marks a remainder, which breaks a false tie.
    const int shift = 62 + __builtin_clzll(digits) - __builtin_clzll(five);
    const __uint128_t dividend = __uint128_t{digits} << shift;
    const auto quotient = static_cast<std::int64_t>(dividend / five);
    const bool has_remainder = static_cast<__uint128_t>(quotient) * five != dividend;
    return static_cast<double>(quotient | has_remainder) * power_of_two(twos - shift);
  }
#endif
  return kNoNumber;
}

/// An unsigned number of any length. NaN if it is out of range or the library cannot read it.
double parse_by_library([[maybe_unused]] std::string_view number, [[maybe_unused]] char mark) {
#ifdef __cpp_lib_to_chars
  std::string plain(number);
  std::replace(plain.begin(), plain.end(), mark, '.');
  double value = 0;
  if (std::from_chars(plain.data(), plain.data() + plain.size(), value).ec == std::errc{}) {
    return value;
  }
#endif
  return kNoNumber;
}

/// Reads the number at `at` and moves past it, or returns NaN. A line feed must come before `end`.
double read_decimal(const char*& at, const char* end, char mark) {
  const bool is_negative = *at == '-';
  if (is_negative || *at == '+') ++at;
  const char* const start = at;
  std::uint64_t digits = 0;
  at = read_digits(at, digits);
  std::int64_t count = at - start, exponent = 0;
  if (*at == mark) {
    const char* const fraction = ++at;
    at = read_many_digits(at, end, digits);
    exponent = fraction - at;
    count -= exponent;
  }
  if (count == 0) return kNoNumber;
  if (*at == 'e' || *at == 'E') {
    const bool is_small = *++at == '-';
    if (is_small || *at == '+') ++at;
    if (!is_digit(*at)) return kNoNumber;
    int stated = 0;
    for (; is_digit(*at); ++at) {
      stated = 10 * stated + (*at - '0');
      if (stated > kLargestExponent) return kNoNumber;
    }
    exponent += is_small ? -stated : stated;
  }
  // Leading zeros take no room.
  for (const char* c = start; count > kMostDigits && (*c == '0' || *c == mark); ++c) {
    if (*c == '0') --count;
  }
  double value = count <= kMostDigits ? scale_exactly(digits, exponent) : kNoNumber;
  if (std::isnan(value)) {
    value = parse_by_library({start, static_cast<std::size_t>(at - start)}, mark);
  }
  return is_negative ? -value : value;
}

/// Every line of `lines` ends in a line feed, which stops each scan. Returns the next row.
std::int64_t parse_ended_lines(std::string_view lines, char mark, std::int64_t row, double* values,
                               Unparsed& unparsed) {
  const char* const end = lines.data() + lines.size();
  for (const char* at = lines.data(); at != end; ++at, ++row) {
    const char* const start = at = skip_blanks(at);
    values[row] = kNoNumber;
    if (*at == '\n') continue;
    const double value = read_decimal(at, end, mark);
    at = skip_blanks(at);
    if (*at == '\n' && !std::isnan(value)) {
      values[row] = value;
    } else {
      at = std::find(at, end, '\n');
      unparsed.rows.push_back(row);
      unparsed.cells.append(start, at + 1);
    }
  }
  return row;
}

}  // namespace

Unparsed parse_decimals(std::string_view text, char mark, double* values) {
  Unparsed unparsed;
  const std::size_t last = text.rfind('\n') + 1;
  const std::int64_t row = parse_ended_lines(text.substr(0, last), mark, 0, values, unparsed);
  parse_ended_lines(std::string(text.substr(last)) + '\n', mark, row, values, unparsed);
  return unparsed;
}

}  // namespace gainloop::text
