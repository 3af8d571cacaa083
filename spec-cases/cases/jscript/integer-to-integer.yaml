# An integer goes to any other integer type that holds its value. The types do not matter, and nothing wraps.
dialect: jscript
cases:
  - id: js-ulong-300-to-ushort
    note: The article's example of a narrowing that loses nothing.
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    value: {ulong: 300}
    to: ushort
    expect: 300

  - id: js-sbyte-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:               [sbyte, byte,          short, ushort]}
    rows:
      - [{value: {sbyte: -128}}, ~,     type-mismatch, -128,  type-mismatch]
      - [{value: {sbyte: -1}},   ~,     type-mismatch, -1,    type-mismatch]
      - [{value: {sbyte: 0}},    ~,     0,             0,     0]
      - [{value: {sbyte: 127}},  ~,     127,           127,   127]

  - id: js-byte-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:             [sbyte,         byte, short, ushort]}
    rows:
      - [{value: {byte: 0}},   0,             ~,    0,     0]
      - [{value: {byte: 127}}, 127,           ~,    127,   127]
      - [{value: {byte: 128}}, type-mismatch, ~,    128,   128]
      - [{value: {byte: 255}}, type-mismatch, ~,    255,   255]

  - id: js-short-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                 [sbyte,         byte,          short, ushort]}
    rows:
      - [{value: {short: -32768}}, type-mismatch, type-mismatch, ~,     type-mismatch]
      - [{value: {short: -129}},   type-mismatch, type-mismatch, ~,     type-mismatch]
      - [{value: {short: -128}},   -128,          type-mismatch, ~,     type-mismatch]
      - [{value: {short: -1}},     -1,            type-mismatch, ~,     type-mismatch]
      - [{value: {short: 0}},      0,             0,             ~,     0]
      - [{value: {short: 127}},    127,           127,           ~,     127]
      - [{value: {short: 128}},    type-mismatch, 128,           ~,     128]
      - [{value: {short: 255}},    type-mismatch, 255,           ~,     255]
      - [{value: {short: 256}},    type-mismatch, type-mismatch, ~,     256]
      - [{value: {short: 32767}},  type-mismatch, type-mismatch, ~,     32767]

  - id: js-ushort-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                 [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {ushort: 0}},     0,             0,             0,             ~]
      - [{value: {ushort: 127}},   127,           127,           127,           ~]
      - [{value: {ushort: 128}},   type-mismatch, 128,           128,           ~]
      - [{value: {ushort: 255}},   type-mismatch, 255,           255,           ~]
      - [{value: {ushort: 256}},   type-mismatch, type-mismatch, 256,           ~]
      - [{value: {ushort: 32767}}, type-mismatch, type-mismatch, 32767,         ~]
      - [{value: {ushort: 32768}}, type-mismatch, type-mismatch, type-mismatch, ~]
      - [{value: {ushort: 65535}}, type-mismatch, type-mismatch, type-mismatch, ~]

  - id: js-int-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:               [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {int: -32769}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {int: -32768}}, type-mismatch, type-mismatch, -32768,        type-mismatch]
      - [{value: {int: -129}},   type-mismatch, type-mismatch, -129,          type-mismatch]
      - [{value: {int: -128}},   -128,          type-mismatch, -128,          type-mismatch]
      - [{value: {int: -1}},     -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {int: 0}},      0,             0,             0,             0]
      - [{value: {int: 127}},    127,           127,           127,           127]
      - [{value: {int: 128}},    type-mismatch, 128,           128,           128]
      - [{value: {int: 255}},    type-mismatch, 255,           255,           255]
      - [{value: {int: 256}},    type-mismatch, type-mismatch, 256,           256]
      - [{value: {int: 32767}},  type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {int: 32768}},  type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {int: 65535}},  type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {int: 65536}},  type-mismatch, type-mismatch, type-mismatch, type-mismatch]

  - id: js-uint-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                    [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {uint: 0}},          0,             0,             0,             0]
      - [{value: {uint: 127}},        127,           127,           127,           127]
      - [{value: {uint: 128}},        type-mismatch, 128,           128,           128]
      - [{value: {uint: 255}},        type-mismatch, 255,           255,           255]
      - [{value: {uint: 256}},        type-mismatch, type-mismatch, 256,           256]
      - [{value: {uint: 32767}},      type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {uint: 32768}},      type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {uint: 65535}},      type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {uint: 65536}},      type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {uint: 4294967295}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]  # -1 if read as signed

  - id: js-long-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                    [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {long: -32769}},     type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {long: -32768}},     type-mismatch, type-mismatch, -32768,        type-mismatch]
      - [{value: {long: -129}},       type-mismatch, type-mismatch, -129,          type-mismatch]
      - [{value: {long: -128}},       -128,          type-mismatch, -128,          type-mismatch]
      - [{value: {long: -1}},         -1,            type-mismatch, -1,            type-mismatch]
      - [{value: {long: 0}},          0,             0,             0,             0]
      - [{value: {long: 127}},        127,           127,           127,           127]
      - [{value: {long: 128}},        type-mismatch, 128,           128,           128]
      - [{value: {long: 255}},        type-mismatch, 255,           255,           255]
      - [{value: {long: 256}},        type-mismatch, type-mismatch, 256,           256]
      - [{value: {long: 32767}},      type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {long: 32768}},      type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {long: 65535}},      type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {long: 65536}},      type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {long: 4294967297}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]  # 1 if cut to 32 bits first

  - id: js-ulong-to-narrow
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                               [sbyte,         byte,          short,         ushort]}
    rows:
      - [{value: {ulong: 0}},                    0,             0,             0,             0]
      - [{value: {ulong: 127}},                  127,           127,           127,           127]
      - [{value: {ulong: 128}},                  type-mismatch, 128,           128,           128]
      - [{value: {ulong: 255}},                  type-mismatch, 255,           255,           255]
      - [{value: {ulong: 256}},                  type-mismatch, type-mismatch, 256,           256]
      - [{value: {ulong: 32767}},                type-mismatch, type-mismatch, 32767,         32767]
      - [{value: {ulong: 32768}},                type-mismatch, type-mismatch, type-mismatch, 32768]
      - [{value: {ulong: 65535}},                type-mismatch, type-mismatch, type-mismatch, 65535]
      - [{value: {ulong: 65536}},                type-mismatch, type-mismatch, type-mismatch, type-mismatch]
      - [{value: {ulong: 4294967297}},           type-mismatch, type-mismatch, type-mismatch, type-mismatch]  # 1 if cut to 32 bits first
      - [{value: {ulong: 18446744073709551615}}, type-mismatch, type-mismatch, type-mismatch, type-mismatch]  # -1 if read as signed

  # A signed source is extended with its sign, an unsigned one with zeros.
  - id: js-narrow-to-wide
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                 [int,    uint,          long,   ulong]}
    rows:
      - [{value: {sbyte: -128}},   -128,   type-mismatch, -128,   type-mismatch]
      - [{value: {sbyte: -1}},     -1,     type-mismatch, -1,     type-mismatch]
      - [{value: {sbyte: 127}},    127,    127,           127,    127]
      - [{value: {byte: 0}},       0,      0,             0,      0]
      - [{value: {byte: 255}},     255,    255,           255,    255]
      - [{value: {short: -32768}}, -32768, type-mismatch, -32768, type-mismatch]
      - [{value: {short: -1}},     -1,     type-mismatch, -1,     type-mismatch]
      - [{value: {short: 32767}},  32767,  32767,         32767,  32767]
      - [{value: {ushort: 32768}}, 32768,  32768,         32768,  32768]
      - [{value: {ushort: 65535}}, 65535,  65535,         65535,  65535]

  - id: js-wide-to-wide
    rules: [primitive/number-to-number]
    mode: coerce
    each: {ask: [convert, allows]}
    columns: {to:                               [int,           uint,          long,                ulong]}
    rows:
      - [{value: {int: -2147483648}},            ~,             type-mismatch, -2147483648,         type-mismatch]
      - [{value: {int: -1}},                     ~,             type-mismatch, -1,                  type-mismatch]
      - [{value: {int: 0}},                      ~,             0,             0,                   0]
      - [{value: {int: 2147483647}},             ~,             2147483647,    2147483647,          2147483647]
      - [{value: {uint: 0}},                     0,             ~,             0,                   0]
      - [{value: {uint: 2147483647}},            2147483647,    ~,             2147483647,          2147483647]
      - [{value: {uint: 2147483648}},            type-mismatch, ~,             2147483648,          2147483648]
      - [{value: {uint: 4294967295}},            type-mismatch, ~,             4294967295,          4294967295]
      - [{value: {long: -9223372036854775808}},  type-mismatch, type-mismatch, ~,                   type-mismatch]
      - [{value: {long: -2147483649}},           type-mismatch, type-mismatch, ~,                   type-mismatch]
      - [{value: {long: -2147483648}},           -2147483648,   type-mismatch, ~,                   type-mismatch]
      - [{value: {long: -1}},                    -1,            type-mismatch, ~,                   type-mismatch]
      - [{value: {long: 0}},                     0,             0,             ~,                   0]
      - [{value: {long: 2147483647}},            2147483647,    2147483647,    ~,                   2147483647]
      - [{value: {long: 2147483648}},            type-mismatch, 2147483648,    ~,                   2147483648]
      - [{value: {long: 4294967295}},            type-mismatch, 4294967295,    ~,                   4294967295]
      - [{value: {long: 4294967296}},            type-mismatch, type-mismatch, ~,                   4294967296]
      # changes on a trip through double
      - [{value: {long: 9007199254740993}},      type-mismatch, type-mismatch, ~,                   9007199254740993]
      - [{value: {long: 9223372036854775807}},   type-mismatch, type-mismatch, ~,                   9223372036854775807]
      - [{value: {ulong: 0}},                    0,             0,             0,                   ~]
      - [{value: {ulong: 2147483647}},           2147483647,    2147483647,    2147483647,          ~]
      - [{value: {ulong: 2147483648}},           type-mismatch, 2147483648,    2147483648,          ~]
      - [{value: {ulong: 4294967295}},           type-mismatch, 4294967295,    4294967295,          ~]
      - [{value: {ulong: 4294967296}},           type-mismatch, type-mismatch, 4294967296,          ~]
      - [{value: {ulong: 9007199254740993}},     type-mismatch, type-mismatch, 9007199254740993,    ~]
      - [{value: {ulong: 9223372036854775807}},  type-mismatch, type-mismatch, 9223372036854775807, ~]
      - [{value: {ulong: 9223372036854775808}},  type-mismatch, type-mismatch, type-mismatch,       ~]
      - [{value: {ulong: 18446744073709551615}}, type-mismatch, type-mismatch, type-mismatch,       ~]
