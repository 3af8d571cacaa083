# Questions taken from public reports. The expectation is what the article says, not what the engine was seen to do.
dialect: jscript
cases:
  - id: js-report-word-to-double
    note: >-
      https://forstascripting.zendesk.com/hc/en-us/articles/4610285257755-Conversion-between-Types-Conversion-Functions
      A scripting guide warns that a word becomes NaN as a double, where the article calls for a refusal.
    rules: [primitive/string-via-double]
    ask: convert
    mode: coerce
    value: {string: abc}
    to: double
    expect: {error: type-mismatch}
