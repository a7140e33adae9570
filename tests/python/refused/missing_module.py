import math.missing
