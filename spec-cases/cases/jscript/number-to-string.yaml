# Every number goes to string. The routine is not named, so the text is definite only where the likely routines agree.
dialect: jscript
cases:
  - id: js-integer-to-string
    rules: [primitive/number-to-string]
    mode: coerce
    each: {ask: [convert, allows]}
    to: string
    rows:
      - [{value: {sbyte: -128}},           "-128"]
      - [{value: {sbyte: 127}},            "127"]
      - [{value: {byte: 0}},               "0"]
      - [{value: {byte: 65}},              "65"]
      - [{value: {byte: 255}},             "255"]
      - [{value: {short: -32768}},         "-32768"]
      - [{value: {short: 32767}},          "32767"]
      - [{value: {ushort: 65}},            "65"]
      - [{value: {ushort: 65535}},         "65535"]
      - [{value: {int: -2147483648}},      "-2147483648"]
      - [{value: {int: -1}},               "-1"]
      - [{value: {int: 0}},                "0"]
      - [{value: {int: 1000000}},          "1000000"]
      - [{value: {int: 2147483647}},       "2147483647"]
      - [{value: {uint: 2147483648}},      "2147483648"]
      - [{value: {uint: 4294967295}},      "4294967295"]
      - [{value: {long: -4294967297}},     "-4294967297"]
      - [{value: {long: 999999999999999}}, "999999999999999"]
      - [{value: {ulong: 0}},              "0"]
      - [{value: {ulong: 4294967296}},     "4294967296"]

  - id: js-real-to-string
    rules: [primitive/number-to-string]
    mode: coerce
    each: {ask: [convert, allows]}
    to: string
    rows:
      - [{value: {double: 0}},               "0"]
      - [{value: {double: 1}},               "1"]
      - [{value: {double: -1}},              "-1"]
      - [{value: {double: 100}},             "100"]
      - [{value: {double: 0.5}},             "0.5"]
      - [{value: {double: -1.5}},            "-1.5"]
      - [{value: {double: 0.1}},             "0.1"]
      - [{value: {double: 123.456}},         "123.456"]
      - [{value: {double: 0.001}},           "0.001"]
      - [{value: {double: 0.0001}},          "0.0001"]
      - [{value: {double: 4294967296}},      "4294967296"]
      - [{value: {double: 123456789012345}}, "123456789012345"]
      - [{value: {double: NaN}},             "NaN"]
      - [{value: {double: Infinity}},        "Infinity"]
      - [{value: {double: -Infinity}},       "-Infinity"]
      - [{value: {float: 0}},                "0"]
      - [{value: {float: 1}},                "1"]
      - [{value: {float: 0.5}},              "0.5"]
      - [{value: {float: -1.25}},            "-1.25"]
      - [{value: {float: 1234567}},          "1234567"]
      - [{value: {float: NaN}},              "NaN"]
      - [{value: {float: Infinity}},         "Infinity"]
      - [{value: {float: -Infinity}},        "-Infinity"]
      - [{value: {decimal: 0}},              "0"]
      - [{value: {decimal: 100}},            "100"]
      - [{value: {decimal: -7}},             "-7"]
      - [{value: {decimal: 1.5}},            "1.5"]
      - [{value: {decimal: -0.25}},          "-0.25"]
      - [{value: {decimal: 123.456}},        "123.456"]
      - [{value: {double: -0}},              "0"]

  # The routine of ECMAScript and that of .NET differ over when to write an exponent, and how.
  - id: js-double-in-some-layout
    rules: [primitive/number-to-string]
    mode: coerce
    each: {ask: [convert, allows]}
    open: which-standard-routine
    to: string
    rows:
      - [{value: {double: 1e15}},      1000000000000000|1E+15]
      - [{value: {double: 1e20}},      100000000000000000000|1E+20]
      - [{value: {double: 1e21}},      1e+21|1E+21]
      - [{value: {double: -1.5e300}},  -1.5e+300|-1.5E+300]
      - [{value: {double: 0.00001}},   0.00001|1E-05]
      - [{value: {double: 1e-7}},      1e-7|1E-07]
      - [{value: {double: -1.25e-10}}, -1.25e-10|-1.25E-10]

  # A routine made for doubles may or may not be handed these as doubles.
  - id: js-other-number-in-some-layout
    rules: [primitive/number-to-string]
    mode: coerce
    each: {ask: [convert, allows]}
    open: non-double-to-string
    to: string
    rows:
      - [{value: {long: 9007199254740993}},                  {value: {numeral-near: {string: "9007199254740993"}}}]
      - [{value: {long: -9223372036854775808}},              {value: {numeral-near: {string: "-9223372036854775808"}}}]
      - [{value: {long: 9223372036854775807}},               {value: {numeral-near: {string: "9223372036854775807"}}}]
      - [{value: {ulong: 9223372036854775808}},              {value: {numeral-near: {string: "9223372036854775808"}}}]
      - [{value: {ulong: 18446744073709551615}},             {value: {numeral-near: {string: "18446744073709551615"}}}]
      - [{value: {decimal: 1.50}},                           {value: {numeral-near: {string: "1.50"}}}]
      - [{value: {decimal: 0.0000000000000000000000000001}}, {value: {numeral-near: {string: "0.0000000000000000000000000001"}}}]
      - [{value: {decimal: 79228162514264337593543950335}},  {value: {numeral-near: {string: "79228162514264337593543950335"}}}]
      - [{value: {float: 0.1}},                              0.1|0.10000000149011612]
