# The main job, on a synthetic network of 60 stations. Paths are relative to this file.
# docs/job-file.md lists every key.
kind: frequency
title: Flood statistics of a synthetic network
input:
  peaks: [../input/synthetic/peaks.csv]       # station, date or year, peak
  options: {unit: m3/s}                       # for files that name no unit
  stations: ../input/synthetic/stations.csv   # station, name, region, area_km2, ...
output: ../output                             # result tables and the database
reports: ../reports
publish: [tables, yearbook, stations, site, pdf]   # also gis and sql
organisation: Example of a hydrological service    # heads the site and the printed yearbook

year-start: 10        # the hydrological year begins on 1 October
min-years: 10
distributions: [gumbel, gev, glo, ln3, p3, lp3, wb3]
estimators: [lmom, mom, mle]   # compare them, as the Swiss guide advises
return-periods: [2, 5, 10, 20, 30, 50, 100, 300, 1000]
confidence: [0.8, 0.95]
regions: {grouping: given, simulations: 500}

# Studies beside the main result; docs/studies.md explains them.
timing: true
double-mass: true
extreme: {factor: 1.5}
