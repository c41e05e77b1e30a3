"""A simulated oven with a watchdog. It is far quicker than a real one, to save you waiting."""

import math
import random

ROOM, GAIN, LAG = 20.0, 0.8, 1.0  # degrees, degrees for each percent, seconds
NOISE = 0.03  # degrees
WATCHDOG = 2.0  # seconds


class Oven:
    def __init__(self):
        self.temperature = self.reading = ROOM
        self.command, self.most_power = 0.0, 100.0  # percent
        self.heartbeat, self.silence = None, math.inf
        self.scans = 0
        self.noise = random.Random(0)

    @property
    def power(self):
        """The heater follows its command only while the heartbeat keeps changing."""
        return self.command if self.silence < WATCHDOG else 0.0

    def beat(self, heartbeat):
        if heartbeat != self.heartbeat:
            self.heartbeat, self.silence = heartbeat, 0.0

    def advance(self, seconds):
        heated = min(seconds, max(WATCHDOG - self.silence, 0.0))
        for power, span in (self.command, heated), (0.0, seconds - heated):
            self.temperature -= (ROOM + GAIN * power - self.temperature) * math.expm1(-span / LAG)
        self.silence += seconds

    def scan(self):
        """Takes a new reading."""
        self.reading = self.temperature + self.noise.gauss(0, NOISE)
        self.scans += 1
