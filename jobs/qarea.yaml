# Three storms compared, with no series: the response curves and the one parameter are given.
kind: runoff
model: qarea
title: QArea in a synthetic catchment
output: ../output/qarea
reports: ../reports/qarea
area-km2: 60
input:
  zones: ../input/runoff/zones.csv
  responses: ../input/runoff/responses.csv
  storms: ../input/runoff/storms.csv
parameters: {surface_h: 1.5}
initial-flow: 1   # m3/s
