version: 1
title: Does a peg cost monetary independence?
manuscript: ../paper/paper.md

data:
  ecb:
    artifact: org.javamoney.moneta:moneta-convert-ecb:1.4.5
    entry: org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml
    citation: European Central Bank, euro foreign exchange reference rates
  # These rates are SIMULATED. For a real paper, save the BIS's monthly policy rates here.
  policy:
    file: ../data/simulated-policy-rates.csv
    simulated: true
    redistribute: true
    citation: policy rates simulated by Defacto, in which pegs pass on 0.9 of the base's change and floats 0.3

sample: {from: 2002, to: 2019, frequency: monthly}
countries: [BGN, DKK, HKD, EEK, LTL, AUD, CAD, GBP, JPY, KRW, NOK, NZD, PLN, SEK, ZAR]

analyses:
  world: {method: classify}
  trilemma:
    method: script
    script: trilemma.R
    of: [world]
    series: {rate: policy.*}
    presentation:
      caption: How much of a change in the base country's policy rate is passed on
      labels: {base: Change in the base's rate, "base:peg": The same under a peg}
      notes: ["Monthly changes, 2002 to 2019, with country effects. The errors are clustered by country."]
