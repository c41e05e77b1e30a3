#include "bindings.hpp"
#include "gainloop/control/cost.hpp"

namespace gainloop::bindings {
namespace {

/// Copies of the term share the callables, so copying needs no GIL. They must go with it held.
CustomTerm custom_term(Index channels, py::function value, py::function gradient,
                       double smoothness) {
  const auto calls = std::make_shared<std::pair<py::function, py::function>>(value, gradient);
  return {[calls, channels](const double* z) {
            const WithGil held;
            return call_python(calls->first, py::array_t<double>(channels, z)).cast<double>();
          },
          [calls, channels](const double* z, double* sum) {
            const WithGil held;
            const auto part =
                call_python(calls->second, py::array_t<double>(channels, z)).cast<Vector>();
            if (part.size() != channels) throw py::value_error("gradient of the wrong size");
            Eigen::Map<Vector>(sum, channels) += part;
          },
          smoothness};
}

}  // namespace

void bind_costs(py::module_& module) {
  local_class<Cost>(module, "Cost")
      .def(py::init([](Index channels) { return Cost{Vector::Zero(channels), {}, {}, {}}; }))
      .def("add_linear", [](Cost& cost, const Vector& price) { cost.price += price; })
      .def("add_quadratic",
           [](Cost& cost, Matrix weight, Vector target) {
             cost.quadratics.push_back({std::move(weight), std::move(target)});
           })
      .def("add_hinge",
           [](Cost& cost, const Vector& weight, const Vector& low, const Vector& high,
              const Vector& delta,
              bool has_target) { cost.hinges.push_back({weight, low, high, delta, has_target}); })
      .def("add_custom",
           [](Cost& cost, py::function value, py::function gradient, double smoothness) {
             cost.customs.push_back(custom_term(cost.channels(), value, gradient, smoothness));
           })
      .def("hessian", [](const Cost& cost) { return cost.curvature().full(); })
      .def("is_quadratic", [](const Cost& cost) { return cost.curvature().is_quadratic; })
      .def(
          "values",
          [](Cost cost, const RowMatrix& points, const RowMatrix& targets) {
            Vector values(points.rows());
            for (Index k = 0; k < points.rows(); ++k) {
              if (targets.size() > 0) cost.set_target(&targets(k, 0));
              values[k] = cost.value(&points(k, 0));
            }
            return values;
          },
          py::arg("points"), py::arg("targets") = RowMatrix())
      .def("gradients", [](const Cost& cost, const RowMatrix& points) {
        RowMatrix gradients(points.rows(), points.cols());
        for (Index k = 0; k < points.rows(); ++k) cost.gradient(&points(k, 0), &gradients(k, 0));
        return gradients;
      });
}

}  // namespace gainloop::bindings
