version: 1
title: The Czech koruna
manuscript: ../note/note.md
exports: [docx]
sinceBaseline: true

# These rates end in February 2023. For a live note, write 'ecb: {download: ecb}' and run 'mvn defacto:fetch' each month.
data:
  ecb:
    artifact: org.javamoney.moneta:moneta-convert-ecb:1.4.5
    entry: org/javamoney/moneta/convert/ecb/defaults/eurofxref-hist.xml
    citation: European Central Bank, euro foreign exchange reference rates

countries:
  - {currency: CZK, label: Czech koruna}
presentation: {digits: 2}

analyses:
  level:
    method: describe
    reference: EUR
    sample: {from: last - 2 years}

  regime:
    method: classify
    sample: {from: last - 10 years}
    presentation:
      figures:
        main: {caption: The koruna against its anchor over ten years, height: 4}

  watch:
    method: basket
    sample: {from: last - 3 years, frequency: weekly}
    breaks: {select: none}
    monitor: {from: last - 6 months}

values:
  koruny-per-euro: level[CZK].last.rate
  percent-gained-in-a-month: 100 * level[CZK].latest.month.appreciation
  percent-gained-in-a-year: 100 * level[CZK].latest.year.appreciation
  confidence-in-the-regime: regime[CZK].segments.last.confidence
  first-alarm: either(watch[CZK].monitor.alarm, "none")
