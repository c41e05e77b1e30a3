#pragma once

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "gainloop/linalg/types.hpp"

namespace gainloop {

/// Saves an object's numbers as named vectors, or restores it. The object lists its fields
/// once, in `exchange`, for both directions. Restoring throws Error unless every field is there,
/// finite and of the right size; the object is then unfit for use.
class Archive {
 public:
  using Fields = std::map<std::string, Vector>;

  Archive(Fields& fields, bool restores, std::string prefix = "")
      : fields_(fields), restores_(restores), prefix_(std::move(prefix)) {}

  bool restores() const { return restores_; }

  /// For a member, whose fields are named "member.field".
  Archive part(const std::string& name) const { return {fields_, restores_, prefix_ + name + "."}; }

  template <class Dense>
  void array(const std::string& name, Dense& values) const {
    if (restores_) {
      const Vector& saved = find(name);
      require(saved.size() == values.size(), name);
      values.reshaped() = saved;
    } else {
      fields_[prefix_ + name] = values.reshaped();
    }
  }

  /// Gives `values` its shape when it restores. A side of -1 is whatever the saved size makes it.
  template <class Dense>
  void shaped(const std::string& name, Dense& values, Index rows, Index cols = 1) const {
    if (restores_) {
      const Index size = find(name).size();
      values.resize(rows < 0 ? size / cols : rows, cols < 0 ? size / rows : cols);
    }
    array(name, values);
  }

  void number(const std::string& name, double& value, double least = -kInfinity,
              double most = kInfinity) const {
    Eigen::Map<Vector> one(&value, 1);
    array(name, one);
    require(value >= least && value <= most, name);
  }

  /// An integer, a flag or an enumerator, from 0 to `most`.
  template <class Whole>
  void whole(const std::string& name, Whole& value, Whole most) const {
    double wide = static_cast<double>(static_cast<Index>(value));
    number(name, wide, 0, static_cast<double>(static_cast<Index>(most)));
    value = static_cast<Whole>(static_cast<Index>(wide));
  }

  /// A list of any length, of numbers below `end`.
  void indices(const std::string& name, std::vector<Index>& values, Index end) const {
    if (restores_) {
      values.clear();
      for (const double value : find(name)) {
        require(value >= 0 && value < static_cast<double>(end), name);
        values.push_back(static_cast<Index>(value));
      }
    } else {
      Vector& saved = fields_[prefix_ + name] = Vector(values.size());
      for (Index i = 0; i < saved.size(); ++i) saved[i] = static_cast<double>(values[i]);
    }
  }

  void require(bool holds, const std::string& name) const {
    if (restores_ && !holds) throw Error("the entry '" + prefix_ + name + "' does not fit");
  }

 private:
  const Vector& find(const std::string& name) const {
    const auto found = fields_.find(prefix_ + name);
    require(found != fields_.end() && found->second.allFinite(), name);
    return found->second;
  }

  Fields& fields_;
  bool restores_;
  std::string prefix_;
};

}  // namespace gainloop
