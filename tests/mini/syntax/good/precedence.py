a or b and not c < d + e * -f[g]
a - b - c // d % e
not not a
- - a
(a < b) == (c > d)
a == (not b)
