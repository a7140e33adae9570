# Hot loops beside a cold corner that sets an attribute by a computed name.
import sys


class Options:
    verbose = False


class Particle:
    def __init__(self, position, speed):
        self.position = position
        self.speed = speed

    def step(self, interval):
        self.speed -= self.position * interval
        self.position += self.speed * interval


def simulate(particles, steps):
    for _ in range(steps):
        for particle in particles:
            particle.step(0.01)
    return sum(particle.position for particle in particles)


options = Options()
for argument in sys.argv[1:]:
    name, _, value = argument.partition("=")
    setattr(options, name, value)

print(round(simulate([Particle(k / 100, 0.0) for k in range(500)], 80_000), 6), options.verbose)
