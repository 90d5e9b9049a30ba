version: 1
title: Is there a yuan bloc in Asia?
manuscript: ../paper/yuan.tex

data:
  ecb:
    artifact: org.javamoney.moneta:moneta-convert-ecb:1.4.5
    entry: org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml
    citation: European Central Bank, euro foreign exchange reference rates

sample: {from: 2011, to: 2022, frequency: weekly}
countries: [INR, IDR, KRW, MYR, PHP, SGD, THB]
anchors: [USD, CNY, EUR, JPY, GBP]
presentation: {digits: 2, currencyCodes: false}
# Each name stands for the period that holds its date.
periods: {before: 2015-08-07, after: 2015-08-14}

analyses:
  # 'max: 0' skips the search for breaks, which this paper does not use.
  whole:
    method: basket
    breaks: {select: none, max: 0}
    variants:
      twostep: {orthogonalize: CNY}
  # Hong Kong's currency board holds dollars alone, so a sound method gives it no weight on the yuan.
  check:
    method: basket
    countries: [INR, IDR, KRW, MYR, PHP, SGD, THB, HKD]
    numeraires: [NZD]
    breaks: {select: none, max: 0}
    orthogonalize: CNY
    variants:
      published: {orthogonalize: {anchor: CNY, rule: kawai-pontines}}
  # China changed how it sets the yuan's central parity in the week after this Friday.
  split:
    method: basket
    breaks: {dates: [2015-08-07], max: 0}
    tests: ["CNY = USD"]
  moving:
    method: basket
    breaks: {select: none, max: 0}
    rolling: 156

tables:
  weights:
    caption: The weights of the dollar and the yuan in Asian currencies
    columns:
      One step:
        columns:
          Dollar: whole[*].segments.last.weights.USD
          Yuan: whole[*].segments.last.weights.CNY
          Pooled R²: whole[*].segments.last.pooledRSquared
      Two steps:
        columns:
          Dollar: whole-twostep[*].segments.last.weights.USD
          Yuan: whole-twostep[*].segments.last.weights.CNY
    footer: [mean]
  placebo:
    caption: The yuan's weight by the published two steps, and its placebo
    notes: ["The placebo is the same estimate with the yuan's own moves set to zero."]
    warnings: false
    columns:
      No numeraire: check[*].segments.last.weights.CNY
      Published steps:
        columns:
          Yuan: check-published[*].segments.last.weights.CNY
          Placebo: check-published[*].segments.last.placebo
  periods:
    caption: The yuan's weight before and after China's reform
    columns:
      Before: split[*].segments.before.weights.CNY
      After: split[*].segments.after.weights.CNY
      Change: split[*].changes.last.weights.CNY
    footer: [mean]
  rivals:
    caption: Has the yuan caught up with the dollar? One-step weights after the reform
    columns:
      Dollar: split[*].segments.after.weights.USD
      Yuan: split[*].segments.after.weights.CNY
      Equal weights, χ²: split[*].segments.after.tests.0

figures:
  bloc:
    series: moving-rolling
    where: {anchor: CNY}
    plot: {x: to, y: weight, by: currency}
    labels: {weight: Weight of the yuan}
    caption: The yuan's weight over a moving window
    notes: [Each estimate is from the 156 weekly returns up to its date.]
    events: [{date: 2015-08-11, label: China's reform}]
    height: 8.5
  rivals-dots: {table: rivals, caption: The weights of the dollar and the yuan after the reform}

values:
  currencies: count(whole[*].observations)
  yuan: mean(whole[*].segments.last.weights.CNY)
  dollar: mean(whole[*].segments.last.weights.USD)
  twostep-dollar: mean(whole-twostep[*].segments.last.weights.USD)
  followers: count(whole[*].segments.last.weights.CNY > 0 && whole[*].segments.last.weights.CNY.p < 0.05)
  leads: count(whole[*].segments.last.weights.CNY > whole[*].segments.last.weights.USD)
  placebo-gap: max(abs(check-published[*].segments.last.weights.CNY - check-published[*].segments.last.placebo))
  before: mean(split[*].segments.before.weights.CNY)
  after: mean(split[*].segments.after.weights.CNY)
  rose: count(split[*].changes.last.weights.CNY > 0 && split[*].changes.last.weights.CNY.p < 0.05)
  dollar-ahead: count(split[*].segments.after.weights.USD > split[*].segments.after.weights.CNY && split[*].segments.after.tests.0.p < 0.05)
  yuan-ahead: count(split[*].segments.after.weights.USD < split[*].segments.after.weights.CNY && split[*].segments.after.tests.0.p < 0.05)
