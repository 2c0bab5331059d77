#!/usr/bin/env python3
"""Writes acentric-math.woff2, the part of Latin Modern Math that HTML sheets carry.

It needs the Debian 12 packages fonts-lmodern, python3-fonttools and python3-brotli, and gives the
same bytes on every run.
"""

from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

SOURCE = "/usr/share/texmf/fonts/opentype/public/lm-math/latinmodern-math.otf"
TARGET = Path(__file__).with_name("acentric-math.woff2")

# The licence asks that a changed font take another name.
FAMILY = "Acentric Math"

# A browser draws a variable with the italic letters of Unicode's mathematical block.
CHARACTERS = [
    *range(0x20, 0x7F),
    *range(0x1D434, 0x1D468),  # italic Latin, whose h is among the signs below
    *range(0x1D6FC, 0x1D716),  # italic Greek
    *map(ord, "ℎ𝜙ΓΔΘΛΞΠΣΦΨΩμ∂∞∑∫√≈≤≥≠±×·→−∗′°Å\u00a0"),
]


def rename(font: TTFont) -> None:
    compact = FAMILY.replace(" ", "")
    for record in font["name"].names:
        if record.nameID != 0:
            record.string = {1: FAMILY, 2: "Regular", 4: FAMILY, 6: compact}[record.nameID]
    outlines = font["CFF "].cff
    outlines.fontNames = [compact]
    outlines.topDictIndex[0].FullName = outlines.topDictIndex[0].FamilyName = FAMILY


def main() -> None:
    options = subset.Options(
        layout_features=[], hinting=False, desubroutinize=True, name_IDs=[0, 1, 2, 4, 6]
    )
    font = TTFont(SOURCE, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=CHARACTERS)
    subsetter.subset(font)
    rename(font)
    font.flavor = "woff2"
    font.save(TARGET)


if __name__ == "__main__":
    main()
