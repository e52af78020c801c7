# Five classic flood records from the literature; input/README.md names their sources.
# The North Saskatchewan's peaks have no years, so its tests of trend and independence are skipped.
kind: frequency
title: Five published flood records
input:
  peaks: [../input/published/peaks.csv, ../input/published/saskatchewan.csv]
  stations: ../input/published/stations.csv
output: ../output/published
reports: ../reports/published
unit: cfs
distributions: [gumbel, gev, glo, ln3, p3, lp3, wb3, gamma, gpa]
