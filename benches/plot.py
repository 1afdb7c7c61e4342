"""The ratios as a bar chart on a logarithmic scale."""

from __future__ import annotations

import math
from html import escape

from alone import figure

LABELS, DECADE, ROW, TOP = 400, 80, 18, 50


def ratios(bars: list[tuple[str, float, bool]]) -> str:
    """Each bar is a label, a ratio, and whether that is only a lower bound."""
    powers = [math.log10(ratio) for _, ratio, _ in bars]
    low, high = min(0, math.floor(min(powers))), max(1, math.ceil(max(powers)))
    one, bottom = LABELS - low * DECADE, TOP + ROW * len(bars)
    width = one + high * DECADE + 70
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{bottom + 10}" font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        f'<text x="{LABELS}" y="18" font-weight="bold">The best peer\'s time divided by ours</text>',
    ]
    for power in range(low, high + 1):
        x = one + power * DECADE
        parts.append(f'<path d="M{x} {TOP - 4}V{bottom}" stroke="{"#ddd" if power else "black"}"/>')
        parts.append(f'<text x="{x}" y="{TOP - 10}" text-anchor="middle">{figure(10.0**power)}</text>')
    for index, ((label, ratio, is_bound), length) in enumerate(zip(bars, (power * DECADE for power in powers))):
        y, colour = TOP + ROW * index, "#3572b0" if ratio >= 1 else "#c8502d"
        parts.append(f'<text x="{LABELS - 8}" y="{y + 12}" text-anchor="end">{escape(label)}</text>')
        parts.append(f'<rect x="{one + min(length, 0):.0f}" y="{y + 2}" width="{abs(length):.0f}" height="{ROW - 5}" fill="{colour}"/>')
        parts.append(f'<text x="{one + max(length, 0) + 4:.0f}" y="{y + 12}">{"&gt; " if is_bound else ""}{figure(ratio)}</text>')
    return "\n".join([*parts, "</svg>\n"])
