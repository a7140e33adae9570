#!/usr/bin/env python3
# -*- coding: latin-1 -*-
café = "café ¤€"
print(len(café), ascii(café))
