# Callet's forecast for Strasbourg, on synthetic stages. Factors, lags and the diversion are his.
kind: forecast
title: The Rhine at Strasbourg (synthetic series)
input:
  series: ../input/rhine/stages.csv
  ratings: ../input/rhine/ratings.csv
output: ../output/rhine
reports: ../reports/rhine

target: Strasbourg
upstream: [Neufbrisach, Kogenheim, Riegel]   # the main river first
calibrate-until: 2001-10-24
issued: 2001-11-14T23:00                     # leave it out to forecast from the newest reading
leads: [6h, 12h, 18h, 24h]
models: [persistence, muskingum, routing, callet]
alert: 2500
callet:
  travel-time: [{discharge: 1000, time: 35h}, {discharge: 3000, time: 26h}]
  drop-m: 55
  gauges:
    - {station: Neufbrisach, factor: 1}
    - {station: Kogenheim, factor: 1.2, lag: 18h, diversion: 40}
    - {station: Riegel, factor: 1.3, lag: 18h}
