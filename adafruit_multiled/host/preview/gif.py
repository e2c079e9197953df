# SPDX-FileCopyrightText: 2026 The adafruit_multiled contributors
# SPDX-License-Identifier: MIT
"""Recording the light as an animated GIF, at the script's own pace."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..mistakes import Mistake, check_target, need, written_whole
from .displays import Display, Frame
from .light import Color, fold, on_screen

_SHORTEST_MS = 20  # browsers slow down any picture that is shorter
_LONGEST_MS = 655_350
_BACKGROUND, _DARK = (16, 16, 16), (40, 40, 40)

Scene = dict[str, list[Color]]


class Recorder(Display):
    def __init__(self, path: Path, width: int | None) -> None:
        check_target(path, (".gif",))
        self._image = need("PIL.Image", "Pillow", "--gif")
        self._draw = need("PIL.ImageDraw", "Pillow", "--gif")
        self._name, self._path = path, path.absolute()
        self._width = width
        self._frames: list[Frame] = []

    def show(self, frame: Frame) -> None:
        self._frames.append(frame)

    def _scenes(self) -> tuple[list[Scene], list[int]]:
        """What all strips show, and for how many ms. Frames that come too fast are passed over."""
        frames = self._frames
        lasts = [max(after.sent_at - frame.sent_at, 0) for frame, after in zip(frames, frames[1:])]
        lasts.append(next((seconds for seconds in reversed(lasts) if seconds >= 0.01), 0.1))
        scene: Scene = {frame.where: [(0, 0, 0)] * len(frame.colors) for frame in frames}
        scenes, durations = [], []
        owed = 0.0
        for frame, seconds in zip(frames, lasts):
            scene[frame.where] = frame.colors
            owed += 1000 * max(seconds, frame.wire_time)
            duration = round(owed / 10) * 10
            if duration >= _SHORTEST_MS or frame is frames[-1]:
                scenes.append(dict(scene))
                durations.append(min(max(duration, _SHORTEST_MS), _LONGEST_MS))
                owed -= duration
        return scenes, durations

    def _picture(self, scene: Scene, lengths: dict[str, int]) -> Any:
        across = min(self._width or 60, max(lengths.values()))
        heights = {where: -(-length // across) for where, length in lengths.items()}
        down = sum(heights.values()) + len(heights) - 1
        cell = max(min(24, 960 // max(across, down)), 4)
        if cell * (max(across, down) + 1) > 0xFFFF:
            raise Mistake(
                "That is too long or too wide for a GIF. Choose a --width nearer to a square."
            )
        picture = self._image.new("RGB", ((across + 1) * cell, (down + 1) * cell), _BACKGROUND)
        pen = self._draw.Draw(picture)
        top = cell // 2
        for where, colors in scene.items():
            for row, folded in enumerate(fold(colors, across)):
                for column, color in enumerate(folded):
                    x, y = cell // 2 + column * cell, top + row * cell
                    fill = on_screen(color) if any(color) else _DARK
                    pen.rounded_rectangle(
                        (x + 1, y + 1, x + cell - 2, y + cell - 2), cell // 4, fill
                    )
            top += (heights[where] + 1) * cell
        return picture

    def finish(self) -> None:
        if not self._frames:
            raise Mistake(f"There is nothing to record, so {self._name} was not written.")
        lengths: dict[str, int] = {}
        for frame in self._frames:
            lengths[frame.where] = max(lengths.get(frame.where, 0), len(frame.colors))
        scenes, durations = self._scenes()
        pictures = (self._picture(scene, lengths) for scene in scenes)
        with written_whole(self._path) as scratch:
            next(pictures).save(
                scratch,
                "GIF",
                save_all=True,
                append_images=pictures,
                duration=durations if len(durations) > 1 else durations[0],
                loop=0,
            )
        print(f"Wrote {self._name}: {len(self._frames)} frames, {sum(durations) / 1000:g} s")
