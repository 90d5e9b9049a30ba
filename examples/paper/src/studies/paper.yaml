version: 1
title: What central banks do with their currencies
manuscript: ../paper/paper.tex
seed: 1

data:
  ecb:
    artifact: org.javamoney.moneta:moneta-convert-ecb:1.4.5
    entry: org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml
    citation: European Central Bank, euro foreign exchange reference rates
  # No Maven artifact has real interest rates or reserves, so these two files are SIMULATED by Defacto.
  defence:
    file: ../data/simulated-pressure.csv
    per: USD
    simulated: true
    citation: simulated by Defacto with w = 0.25, ρ = 0.9 and λ = 0.9
    licence: Apache-2.0
    redistribute: true
  bank:
    file: ../data/simulated-flexibility.csv
    per: CHF
    simulated: true
    citation: simulated by Defacto, with a dollar weight of 0.9 and flexibility of 0.1 until 2012-06-29, and 0.5 and 0.4 after
    licence: Apache-2.0
    redistribute: true

sample: {from: 1999-01-01, to: 2020-12-31}
# In a key, this name stands for whichever period holds its date.
periods: {early: 2000-01-03}

countries:
  - Australia
  - Canada
  - Czechia
  - Denmark
  - currency: HKD
    band:
      against: USD
      parities:
        - {from: 2005-05-18, lower: 7.75, upper: 7.85}
  - Hungary
  - New Zealand
  - Norway
  - Poland
  - Singapore
  - South Korea
  - Sweden

analyses:
  world: {method: classify, countries: all, sources: [ecb]}

  weights: {method: basket}

  recent:
    method: basket
    sample: {from: 2011-01-01}
    breaks: {select: none}
    variants:
      weekly: {sample: {frequency: weekly}}
      monthly: {sample: {frequency: monthly}}
    presentation: {caption: Basket weights since 2011}

  singapore:
    method: basket
    countries: [SGD]
    sample: {frequency: weekly}
    breaks: {select: bic}
    rolling: {window: 104}
    presentation: {caption: The basket of the Singapore dollar}

  singapore-free:
    method: basket
    countries: [SGD]
    sample: {frequency: weekly}
    numeraires: [CHF]
    sumToOne: false
    breaks: {select: bic}
    presentation: {caption: "The basket of the Singapore dollar, unconstrained"}

  watch:
    method: basket
    countries: [CZK, DKK]
    sample: {from: 2015-09-01, to: 2018-12-31}
    monitor: {from: 2017-01-01}
    presentation:
      caption: The koruna and the krone around the end of the Czech floor
      figures:
        monitor:
          palette: grey
          events: [{date: 2017-04-06, label: Czech floor ends}]

  regimes:
    method: regimes
    countries: [AUD, BRL, CAD, CNY, CZK, HUF, ISK, INR, IDR, MXN, NZD, NOK, PHP, PLN, RON, RUB, SGD, ZAR, KRW, SEK, THB]

  zone:
    method: soft-zone
    countries: [HKD]
    sample: {from: 2005-05-18, frequency: weekly, weekday: wednesday}
    presentation:
      caption: Hong Kong's convertibility zone
      figures:
        main: {caption: The Hong Kong dollar in its zone}

  crawl:
    method: crawling-band
    countries: [HKD]
    sample: {from: 2005-05-18}

  statistics:
    method: describe
    countries: [HKD, SGD]

  pressure:
    method: pressure
    countries:
      - {currency: XSA, label: Simulated A, interestRate: defence.rate_a, counterfactualRate: defence.neutral_rate}
      - {currency: XSB, label: Simulated B, interestRate: defence.rate_b, counterfactualRate: defence.neutral_rate}
    presentation:
      caption: Pressure weights in simulated economies
      labels:
        (1) ols OLS: (1) OLS
        (2) baseline 2SLS: (2) 2SLS
        (3) unitRho 2SLS: (3) 2SLS, ρ = 1
        (4) lagOnly 2SLS: (4) 2SLS, lag only

  flexibility:
    method: basket
    flexibility: true
    sample: {frequency: weekly}
    anchors: [USD, EUR]
    numeraires: [CHF]
    countries:
      - {currency: XSC, label: Simulated C, reserves: bank.reserves, monetaryBase: bank.money}
    presentation: {caption: Weights and flexibility in a simulated economy}

comparisons:
  robustness:
    analyses: [singapore, singapore-free]
    headings: {singapore: Constrained, singapore-free: Free}
    presentation:
      caption: The Singapore dollar with and without the adding-up constraint
      rows: [weights, observations]
      digits: 2

tables:
  blocs:
    caption: The weights of the dollar and the euro since 2011
    rows:
      Outside Europe: [HKD, SGD, KRW, CAD, AUD, NZD]
      Europe: [DKK, CZK, HUF, PLN, SEK, NOK]
    columns:
      Dollar:
        heading: {markdown: 'Dollar, $w_{\mathrm{USD}}$'}
        columns:
          Daily: recent[*].segments.last.weights.USD
          Weekly: recent-weekly[*].segments.last.weights.USD
          Monthly: recent-monthly[*].segments.last.weights.USD
      Euro:
        heading: {markdown: 'Euro, $w_{\mathrm{EUR}}$'}
        columns:
          Daily: recent[*].segments.last.weights.EUR
          Weekly: recent-weekly[*].segments.last.weights.EUR
          Monthly: recent-monthly[*].segments.last.weights.EUR
    digits: 2
    footer: [mean, significant]

figures:
  atlas: {map: world, date: 2012-06}
  blocs: {table: blocs}

values:
  euro-bloc: count(recent[*].segments.last.weights.EUR > 0.5)
  currencies: count(recent[*].observations)
  largest-shift: max(abs(recent[*].segments.last.weights.EUR - recent-weekly[*].segments.last.weights.EUR))
