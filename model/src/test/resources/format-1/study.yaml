# A study in format 1, with the baseline that it was accepted with. Every release must open both as they are.
version: 1
seed: 7
data:
  ecb:
    artifact: org.javamoney.moneta:moneta-convert-ecb:1.4.5
    entry: org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml
  defence: {file: ../../../../../examples/paper/src/data/simulated-pressure.csv, per: USD, simulated: true}
sample: {from: 2010-01-01, to: 2012-12-31, frequency: weekly}
countries:
  - currency: HKD
    band:
      against: USD
      parities:
        - {from: 2005-05-18, lower: 7.75, upper: 7.85}
analyses:
  weights: {method: basket, countries: [Singapore], breaks: {count: 1, max: 1}}
  regimes: {method: regimes, countries: [CZK]}
  zone: {method: soft-zone, chains: 2, draws: 200, warmup: 20}
  crawl: {method: crawling-band, model: one-volatility}
  statistics: {method: describe}
  pressure:
    method: pressure
    sample: {frequency: daily}
    instruments: [signedSquare]
    countries:
      - {currency: XSA, interestRate: defence.rate_a, counterfactualRate: defence.neutral_rate}
