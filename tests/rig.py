"""A stand-in for equipment."""

import numpy as np

import gainloop as gl


class Rig:
    """A lag of gain 2 and 5 s, with its own clock. `work` maps steps to their duration."""

    def __init__(self, work=None, faults=None):
        self.now, self.y, self.u = 100.0, 0.0, 0.0
        self.reads, self.writes = [], []
        self.work, self.faults = work or {}, faults or {}

    def monotonic(self):
        return self.now

    def sleep(self, seconds):
        self.y += (2 * self.u - self.y) * -np.expm1(-seconds / 5)
        self.now += seconds

    advance = sleep

    def read(self):
        self.reads.append(self.now)
        fault = self.faults.get(len(self.reads) - 1, self.y)
        if isinstance(fault, BaseException):
            raise fault
        return fault

    def write(self, u):
        self.u = u.item()
        self.writes.append(self.u)
        self.advance(self.work.get(len(self.writes) - 1, 0))

    def record(self, u, **options):
        return gl.record(u, self.read, self.write, period=0.5, safe_input=-7, clock=self, **options)
