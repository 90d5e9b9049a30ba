version: 1
title: What central banks do with their currencies
data:
  ecb:
    artifact: org.javamoney.moneta:moneta-convert-ecb:1.4.5
    entry: org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml
    citation: European Central Bank, euro foreign exchange reference rates
sample: {from: 1999-01-01, to: 2020-12-31}
countries: [Australia, Canada, Czechia, Denmark, Hong Kong, Hungary, New Zealand, Norway, Poland, Singapore, South Korea, Sweden]
analyses:
  weights: {method: basket}
