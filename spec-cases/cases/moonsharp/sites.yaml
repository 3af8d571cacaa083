# Each place where the document says that a conversion happens, with one value that converts and one that does not.
# The other files repeat most of their tables at every site.
dialect: moonsharp
types:
  - {name: Secret, kind: class}
cases:
  - id: ms-site-to-script
    ask: convert
    mode: to-script
    columns:
      - {id: converts, value: {short: -7}}
      - {id: fails,    value: {Secret: b}}
    rows:
      - [{id: return,          site: return,          rules: [to-script/site-return]},          {value: {number: -7}}, script-error]
      - [{id: property-get,    site: property-get,    rules: [to-script/site-property-get]},    {value: {number: -7}}, script-error]
      - [{id: table-set,       site: table-set,       rules: [to-script/site-table-set]},       {value: {number: -7}}, script-error]
      - [{id: from-object,     site: from-object,     rules: [to-script/site-from-object]},     {value: {number: -7}}, script-error]
      - [{id: object-overload, site: object-overload, rules: [to-script/site-object-overload]}, {value: {number: -7}}, script-error]

  - id: ms-site-default
    ask: convert
    mode: default
    columns:
      - {id: converts, value: {number: -7}}
      - {id: fails,    value: {thread: b}}
    rows:
      - [{id: to-object, site: to-object, rules: [default/site-to-object]}, {value: {double: -7}}, script-error]
      - [{id: table-get, site: table-get, rules: [default/site-table-get]}, {value: {double: -7}}, script-error]

  - id: ms-site-constrained
    mode: constrained
    value: {number: -7}
    each: {ask: [convert, allows]}
    columns: {to:                                                                       [short, bool]}
    rows:
      - [{id: to-object,    site: to-object,    rules: [constrained/site-to-object]},    -7,    script-error]
      - [{id: parameter,    site: parameter,    rules: [constrained/site-parameter]},    -7,    script-error]
      - [{id: property-set, site: property-set, rules: [constrained/site-property-set]}, -7,    script-error]
