# A made-up scenario.
id: recession
name: A recession with a wave of fallen angels
default:
  - { name: High-yield defaults, designation: 4, percent: 10, recoveryPercent: 30 }
downgrade:
  - { name: Fallen angels, designation: 2, percent: 15, notches: 3 }
revalue:
  - { name: Stock, group: equity, percent: -35 }
  - { name: Property, group: property, percent: -20 }
ratesBp: -100
spreads:
  - { bp: 250 }
durationYears: 7
taxPercent: 21
