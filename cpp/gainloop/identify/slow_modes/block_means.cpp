#include "gainloop/identify/slow_modes/block_means.hpp"

#include "gainloop/models/prediction.hpp"

namespace gainloop {
namespace {

constexpr Index kBlocks = 128, kBlocksPerInput = 24;

}  // namespace

BlockMeans block_means(const Run& run, const Vector& spans, const StepResponse& response,
                       Workers& workers) {
  const Index m = run.u.channels, p = run.y.channels;
  const Index block = 1 + (run.u.samples - 1) / std::max(kBlocks, kBlocksPerInput * m);
  const Index blocks = run.u.samples / block;
  Matrix sums = Matrix::Zero(blocks, m + p);
  Eigen::ArrayXd squares = Eigen::ArrayXd::Zero(m), moves = squares;
  for (Index b = 0; b < blocks; ++b) {
    for (Index j = 0; j < m; ++j) {
      const double origin = run.u.at(0, j), scale = 1 / spans[j];
      double sum = 0, square = 0, move = 0, last = (run.u.at(b * block - 1, j) - origin) * scale;
      for (Index k = b * block; k < (b + 1) * block; ++k) {
        const double level = (run.u.at(k, j) - origin) * scale;
        sum += level;
        square += level * level;
        move += (level - last) * (level - last);
        last = level;
      }
      sums(b, j) = sum;
      squares[j] += square;
      moves[j] += move;
    }
    for (Index i = 0; i < p; ++i) {
      double sum = 0;
      for (Index k = b * block; k < (b + 1) * block; ++k) sum += run.y.at(k, i);
      sums(b, m + i) = sum;
    }
    workers.checkpoint();
  }
  sums /= double(block);
  BlockMeans means{block, sums.leftCols(m),
                   sums.rightCols(p) - predict_block_means(response, run.u, block, workers)};
  means.residuals.rowwise() -= means.residuals.colwise().mean().eval();
  squares -= double(blocks * block) * means.inputs.colwise().mean().transpose().array().square();
  means.hold = (2 * squares / (moves + 1e-12)).maxCoeff();
  return means;
}

}  // namespace gainloop
