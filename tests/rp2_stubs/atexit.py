# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
hooks = []


def register(hook):
    hooks.append(hook)
    return hook
