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
      - [{value: {long: 9007199254740993}},                  9007199254740993|9007199254740992]
      - [{value: {long: -9223372036854775808}},              -9223372036854775808|-9223372036854776000]
      - [{value: {long: 9223372036854775807}},               9223372036854775807|9223372036854776000]
      - [{value: {ulong: 9223372036854775808}},              9223372036854775808|9223372036854776000]
      - [{value: {ulong: 18446744073709551615}},             18446744073709551615|18446744073709552000]
      - [{value: {decimal: 1.50}},                           1.50|1.5]
      - [{value: {decimal: 0.0000000000000000000000000001}}, 0.0000000000000000000000000001|1e-28]
      - [{value: {decimal: 79228162514264337593543950335}},  79228162514264337593543950335|7.922816251426434e+28]
      - [{value: {float: 0.1}},                              0.1|0.10000000149011612]

  # Several last digits read back as the same double, and ECMAScript does not insist on the nearest.
  - id: js-double-with-a-free-last-digit
    rules: [primitive/number-to-string]
    mode: coerce
    ask: convert
    open: which-standard-routine
    to: string
    rows:
      - - {value: {double: -1.0000000000000002}}
        - -1.0000000000000002|-1.0000000000000003
      - - {value: {double: 123456789012345680000}}
        - 123456789012345680000|123456789012345690000|1.2345678901234568E+20
      - - {value: {double: 1.7976931348623157e308}}
        - 1.7976931348623157e+308|1.7976931348623158e+308|1.7976931348623157E+308
      - - {value: {double: 2.2250738585072014e-308}}
        - value:
            one-of: [{string: 2.2250738585072014e-308}, {string: 2.2250738585072012e-308}, {string: 2.2250738585072013e-308},
                     {string: 2.2250738585072015e-308}, {string: 2.2250738585072016e-308}, {string: 2.2250738585072014E-308}]
      - - {value: {double: 5e-324}}
        - 5e-324|5E-324

  # Its own digits, in either layout or in full, or those of the double that it widens to.
  - id: js-float-in-some-layout
    rules: [primitive/number-to-string]
    mode: coerce
    ask: convert
    open: non-double-to-string
    to: string
    rows:
      - - {value: {float: 1e10}}
        - "10000000000"
      - - {value: {float: 1.0000001}}
        - 1.0000001|1.0000001192092896|1.0000001192092895
      - - {value: {float: 1e-7}}
        - 1e-7|1E-07|1.0000000116860974e-7|1.0000000116860974E-07
      - - {value: {float: 1e20}}
        - 100000000000000000000|1E+20|100000002004087734272|100000002004087730000|100000002004087740000|1.0000000200408773E+20
      - - {value: {float: 1e21}}
        - 1e+21|1E+21|1.0000000200408773e+21|1.0000000200408774e+21|1.0000000200408773E+21

  # Its own digits, or ECMAScript's for the nearest double. No routine gives an integer an exponent this early.
  - id: js-wide-number-by-its-digits
    rules: [primitive/number-to-string]
    mode: coerce
    ask: convert
    open: non-double-to-string
    to: string
    rows:
      - [{value: {long: 9007199254740995}},    9007199254740995|9007199254740996]
      - [{value: {long: 1000000000000000000}}, "1000000000000000000"]
      - [{value: {decimal: 2.500}},            2.500|2.5]
      - [{value: {decimal: 0.00000010}},       0.00000010|0.0000001|1e-7]
