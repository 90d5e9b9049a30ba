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
# The two steps need a numeraire that floats against the anchors. The SDR is made of them.
numeraires: [NZD]
presentation: {digits: 2}

analyses:
  # 'max: 0' skips the search for breaks, which this paper does not use.
  whole:
    method: basket
    breaks: {select: none, max: 0}
    variants:
      twostep: {orthogonalize: CNY}
      canada: {orthogonalize: CNY, numeraires: [CAD]}
  # China changed how it sets the yuan's central parity in the week after this Friday.
  split:
    method: basket
    breaks: {dates: [2015-08-07], max: 0}
    variants:
      twostep: {orthogonalize: CNY, tests: ["CNY = USD"]}

tables:
  weights:
    caption: The weights of the dollar and the yuan in Asian currencies
    columns:
      Plain:
        columns:
          Dollar: whole[*].segments.0.weights.USD
          Yuan: whole[*].segments.0.weights.CNY
          Pooled R²: whole[*].segments.0.pooledRSquared
      Two steps:
        columns:
          Dollar: whole-twostep[*].segments.0.weights.USD
          Yuan: whole-twostep[*].segments.0.weights.CNY
      Second numeraire:
        columns:
          Dollar: whole-canada[*].segments.0.weights.USD
          Yuan: whole-canada[*].segments.0.weights.CNY
    footer: [mean]
  periods:
    caption: The yuan's weight before and after China's reform
    columns:
      Plain:
        columns:
          Before: split[*].segments.0.weights.CNY
          After: split[*].segments.1.weights.CNY
          Change: split[*].changes.0.weights.CNY
      Two steps:
        columns:
          Before: split-twostep[*].segments.0.weights.CNY
          After: split-twostep[*].segments.1.weights.CNY
          Change: split-twostep[*].changes.0.weights.CNY
    footer: [mean]
  rivals:
    caption: Has the yuan caught up with the dollar? Two-step weights after the reform
    columns:
      Dollar: split-twostep[*].segments.1.weights.USD
      Yuan: split-twostep[*].segments.1.weights.CNY
      Equal weights, χ²: split-twostep[*].segments.1.tests.0

figures:
  rivals-dots: {table: rivals, caption: The two-step weights of the dollar and the yuan after the reform}

values:
  currencies: count(whole[*].observations)
  plain-yuan: mean(whole[*].segments.0.weights.CNY)
  plain-dollar: mean(whole[*].segments.0.weights.USD)
  twostep-yuan: mean(whole-twostep[*].segments.0.weights.CNY)
  twostep-dollar: mean(whole-twostep[*].segments.0.weights.USD)
  canada-yuan: mean(whole-canada[*].segments.0.weights.CNY)
  plain-leads: count(whole[*].segments.0.weights.CNY > whole[*].segments.0.weights.USD)
  twostep-leads: count(whole-twostep[*].segments.0.weights.CNY > whole-twostep[*].segments.0.weights.USD)
  plain-before: mean(split[*].segments.0.weights.CNY)
  plain-after: mean(split[*].segments.1.weights.CNY)
  twostep-before: mean(split-twostep[*].segments.0.weights.CNY)
  twostep-after: mean(split-twostep[*].segments.1.weights.CNY)
  rose: count(split-twostep[*].changes.0.weights.CNY > 0 && split-twostep[*].changes.0.weights.CNY.p < 0.05)
  dollar-ahead: count(split-twostep[*].segments.1.weights.USD > split-twostep[*].segments.1.weights.CNY && split-twostep[*].segments.1.tests.0.p < 0.05)
  yuan-ahead: count(split-twostep[*].segments.1.weights.USD < split-twostep[*].segments.1.weights.CNY && split-twostep[*].segments.1.tests.0.p < 0.05)
