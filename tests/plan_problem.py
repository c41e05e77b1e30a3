"""The predictive law's plan as a quadratic programme, written out sample by sample in NumPy."""

from itertools import pairwise

import numpy as np


def block_starts(horizon):
    last = max(horizon / 2, 3)
    steps = int(np.clip(np.ceil(np.log(last) / np.log(3)), 2, 8))
    starts = [0]
    for k in range(steps + 1):
        starts.append(max(int(last ** (k / steps) + 0.5), starts[-1] + 1))
    return starts


def checked_times(horizon):
    """With the samples that each stands for."""
    time, growth = 1, (2 * horizon) ** (1 / 32)
    while time <= 2 * horizon:
        yield time, max(1, time * (growth - 1))
        time = max(time + 1, int(time * growth + 0.5))


class PlanProblem:
    """Least x' hessian x / 2 + slope' x, with lower <= [x, rows x] <= upper.

    x holds the input of each block. The last rows are outputs, which may pass their bounds by e at
    a cost of weights e^2 / 2. Each signal here is a matrix that acts on [x, situation].
    """

    def __init__(self, controller):
        self.controller, gain = controller, controller.gain
        (p, m), numbers = gain.shape, controller._tuning.coefficients.numbers()
        C = numbers["model.C"].reshape(-1, p).T
        A, B = (numbers[f"model.{name}"].reshape(-1, C.shape[1]).T for name in "AB")
        move_time, _, _, horizon = numbers["predictive.knobs"][:4]
        weight, metric = numbers["predictive.weight"].reshape(p, p), numbers["gradient.metric"]
        effort = move_time**2 * numbers["predictive.move_weight"]
        self._B, self._weight, self._metric = B, weight, metric.reshape(m, m)
        starts = block_starts(horizon)
        blocks = len(starts) - 1
        ramps = [1, *(np.subtract(starts[2:], starts[:-2]) / 2), starts[-1] - starts[-2]]
        edges = np.cumsum([m] * (blocks + 2) + [p, len(A)])
        *levels, u, target, level, motion = np.split(np.eye(edges[-1]), edges[:-1])
        moves = [b - a for a, b in pairwise([u, *levels, target])]
        self._lengths, self._first_move_weight = np.diff(starts), effort
        self._final = level + gain @ (target - u)

        cost = sum(move.T * (effort / ramp) @ move for move, ramp in zip(moves, ramps, strict=True))
        for own, length in zip(levels, self._lengths, strict=True):
            cost += length * (own - target).T * numbers["predictive.input_weight"] @ (own - target)
        outputs = [None]
        for k in range(int(10 * horizon)):
            if k in starts:
                level = level + gain @ moves[starts.index(k)]
                motion = motion + B @ moves[starts.index(k)]
            outputs.append(level + C @ motion)
            error = outputs[-1] - self._final
            cost, motion = cost + error.T @ weight @ error, A @ motion

        has_rate = np.isfinite(controller.du_max)
        rows = [move[has_rate] for move in moves[:blocks]]
        self._rates = np.outer(ramps[:blocks], controller.du_max[has_rate]).ravel()
        is_limited = np.isfinite(controller.y_min) | np.isfinite(controller.y_max)
        self._outputs, weights, reached = [], [], np.zeros(p, bool)
        direction = gain * controller._built_from.plant.input_spans**2
        for time, width in checked_times(horizon):
            step = gain + C @ np.linalg.matrix_power(A, time - 1) @ B
            reached |= (step * direction).sum(axis=1) > 0.1 * (gain * direction).sum(axis=1)
            checked = np.flatnonzero(reached & is_limited)
            rows.append(outputs[time][checked])
            self._outputs += list(checked)
            weights += list(2 * width * np.diag(weight)[checked])

        self.hessian, self._slope = np.hsplit(cost[: blocks * m], [blocks * m])
        self.rows, self._offsets = np.hsplit(np.vstack(rows), [blocks * m])
        self.weights, self._blocks = np.array(weights), blocks

    def of_last_step(self, before):
        """The slope, lower and upper that the controller had when it moved from `before`."""
        own = self.controller
        state, move, B = own._core.state(), own.u - before, self._B
        settled = state["observer.settled"][: len(own.gain)] - own.gain @ move
        transient = state["observer.transient"][: len(B)] - B @ move
        self._before = before
        situation = np.r_[before, state["target"], settled, transient]
        final = self._final[:, len(self.hessian) :] @ situation
        offsets = np.r_[np.zeros(len(self.hessian)), self._offsets @ situation]
        low, high = np.minimum(own.y_min, final), np.maximum(own.y_max, final)
        lower = np.r_[np.tile(own.u_min, self._blocks), -self._rates, low[self._outputs]]
        upper = np.r_[np.tile(own.u_max, self._blocks), self._rates, high[self._outputs]]
        slope = self._slope @ situation
        slope -= self._linear_term(state, final, np.tile(state["target"], self._blocks), slope)
        return slope, *np.clip([lower - offsets, upper - offsets], -1e30, 1e30)

    def _linear_term(self, state, final, targets, slope):
        """What an input that is to settle on a limit would save past it, in each block."""
        own, weight = self.controller, self._weight
        gain, target, m = own.gain, state["target"], len(own.u)
        curvature = np.diag(own.output_cost.gradient(final + 1) - own.output_cost.gradient(final))
        on_inputs = np.diag(own.input_cost.gradient(target + 1) - own.input_cost.gradient(target))
        lag = np.linalg.inv(self._metric @ (on_inputs + gain.T @ curvature @ gain)) - np.eye(m)
        ahead = target + (np.trace(lag) > 1) * lag @ state["saturation.move"]
        side, heading = (
            1.0 * (each > own.u_max - 1e-5) - (each < own.u_min + 1e-5) for each in (target, ahead)
        )
        scale = weight.max() / curvature.max() if curvature.any() else 0
        working = state["optimum.solver.multipliers"][:m]  # the target's rows begin with the inputs
        for_costs = np.maximum(side * scale * working, 0)
        breach = np.clip(final, own.y_min, own.y_max) - final
        for_limits = np.maximum(2 * side * (np.diag(weight) * breach @ gain), 0)
        planned, real = (np.diag(gain.T @ each @ gain) for each in (weight, scale * curvature))
        stays = np.tile(
            (real < 0.9 * planned) | (for_limits > for_costs) | (side == 0), self._blocks
        )
        sides = np.tile(np.where(side == 0, heading, side), self._blocks)
        pull = slope + self.hessian @ targets
        pull[:m] -= self._first_move_weight * (target - self._before)
        prices = np.outer(self._lengths, for_costs + for_limits).ravel()
        return sides * (prices + stays * np.maximum(sides * pull, 0))

    def with_slacks(self):
        """The Hessian and rows if each soft row gets an unknown of its own, after x."""
        size, soft = len(self.hessian), len(self.weights)
        hessian = np.eye(size + soft)
        hessian[:size, :size] = self.hessian
        slacks = np.eye(len(self.rows))[:, len(self.rows) - soft :] / np.sqrt(self.weights)
        return hessian, np.hstack([self.rows, slacks])
