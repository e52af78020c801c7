# The duration and shape of the probable maximum rain that give the highest flood.
kind: runoff
model: cruex
title: Probable maximum flood of a synthetic alpine catchment
output: ../output/cruex
reports: ../reports/cruex
area-km2: 60
slope: 0.45
channel-length-km: 95
glacier-share: 0.1
mean-altitude-m: 2300
pmp: [{duration: 1h, depth-mm: 110}, {duration: 3h, depth-mm: 190}, {duration: 24h, depth-mm: 480}]
