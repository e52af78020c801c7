# Calibrated on the floods of two years, scored on the third, then applied to design storms.
kind: runoff
model: larrieu
title: Larrieu's hydrograph in a synthetic catchment
output: ../output/larrieu
reports: ../reports/larrieu
area-km2: 60
input:
  series: ../input/runoff/hourly.csv
  storms: ../input/runoff/storms.csv
  zones: ../input/runoff/zones.csv
calibrate-until: 2002-12-31
