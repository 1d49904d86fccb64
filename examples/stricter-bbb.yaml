# A custom rule set: year-end 2024, with a higher charge on BBB- bonds.
id: stricter-bbb
extends: naic-2024
factors:
  - { key: naic.bond.2C, value: 0.03, source: Internal capital policy }
