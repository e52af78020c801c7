# Two synthetic catchments without a gauge. Every method whose inputs a site has is applied to it.
kind: ungauged
title: Floods at two synthetic sites
input:
  sites: ../input/ungauged/sites.csv
  zones: ../input/ungauged/zones.csv            # parts of a catchment with their own coefficients
  neighbours: ../input/ungauged/neighbours.csv  # gauges to transfer a flood from
  weights: ../input/ungauged/weights.csv        # an analyst's weights, with reasons
  # To calibrate methods on your own gauges, add the peaks and stations of a frequency job here.
output: ../output/ungauged
reports: ../reports/ungauged
return-periods: [100]
