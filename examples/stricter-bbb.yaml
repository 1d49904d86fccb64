# A rule set of one's own: year-end 2024, with dearer BBB- bonds.
id: stricter-bbb
extends: naic-2024
factors:
  - { key: naic.bond.2C, value: 0.03, source: Internal capital policy }
