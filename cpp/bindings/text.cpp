#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "gainloop/text/decimals.hpp"
#include "gainloop/text/lines.hpp"
#include "gainloop/text/stamps.hpp"

namespace gainloop::bindings {

namespace py = pybind11;

namespace {

/// A string's bytes: borrowed if it is ASCII, and otherwise with '?' for each lone surrogate.
class Utf8 {
 public:
  explicit Utf8(const py::str& string)
      : owner_(PyUnicode_IS_ASCII(string.ptr()) ? py::object(string)
                                                : string.attr("encode")("utf-8", "replace")) {}
  std::string_view view() const { return owner_.cast<std::string_view>(); }

 private:
  py::object owner_;
};

py::tuple parse_decimals(const py::str& lines, char mark) {
  if (mark != '.' && mark != ',') throw py::value_error("expected a point or a comma");
  const Utf8 bytes(lines);
  py::array_t<double> values(static_cast<py::ssize_t>(text::count_lines(bytes.view())));
  const text::Unparsed unparsed = text::parse_decimals(bytes.view(), mark, values.mutable_data());
  const py::array_t<std::int64_t> rows(static_cast<py::ssize_t>(unparsed.rows.size()),
                                       unparsed.rows.data());
  return py::make_tuple(values, rows, unparsed.cells);
}

py::tuple split_seconds(const py::str& lines) {
  const Utf8 bytes(lines);
  py::array_t<double> seconds(static_cast<py::ssize_t>(text::count_lines(bytes.view())));
  py::array_t<std::int64_t> which(seconds.size());
  const auto minutes =
      text::split_seconds(bytes.view(), which.mutable_data(), seconds.mutable_data());
  return py::make_tuple(minutes, which, seconds);
}

auto split_columns(const py::str& lines, char separator, std::size_t width,
                   const std::vector<std::size_t>& wanted) {
  if (separator == '\n' || separator == '"') throw py::value_error("expected a separator");
  for (const std::size_t column : wanted) {
    if (column >= width) throw py::index_error("a wanted column is past the width");
  }
  return text::split_columns(Utf8(lines).view(), separator, width, wanted);
}

}  // namespace

void bind_text(py::module_& module) {
  module.def("count_lines",
             [](const py::str& lines) { return text::count_lines(Utf8(lines).view()); });
  module.def("with_line_feeds",
             [](const py::str& lines) { return text::with_line_feeds(Utf8(lines).view()); });
  module.def("parse_decimals", parse_decimals);
  module.def("split_seconds", split_seconds);
  module.def("split_columns", split_columns);
}

}  // namespace gainloop::bindings
