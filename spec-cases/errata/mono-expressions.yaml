dialect: csharp7
engine: {name: mono, version: "6.8", through: "6.12"}
errata:
  - name: nullable-parameters-compete-unwrapped
    cause: engine
    rules: [12.6.4.7/converts-one-way]
    explanation: >
      To tell the better of two parameter types, mcs takes the ? off a nullable number. So int? beats long, although
      neither converts to the other, and a call that is ambiguous compiles, or the other way round.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {short: 1}}}, functions: {F: [["int?"], [long]]}, expression: F(a)}
    answer: {value: {int: 0}, type: int}

  - name: delegate-parameters-compete-by-result
    cause: engine
    rules: [12.6.4.7/converts-one-way]
    explanation: >
      Of two delegate types, mcs compares only the results, as it would for a lambda. It misses that one converts to the
      other by the variance of a parameter.
    example:
      dialect: csharp7
      ask: evaluate
      mode: checked
      functions: {F: [["Action<object>"], ["Action<string>"]]}
      expression: F(null)
    answer: {error: ambiguous}

  - name: overloads-are-knocked-out-in-order
    cause: engine
    rules: [12.6.4.3/better-member]
    explanation: >
      The best method must beat all the others. In mcs each challenges the best so far, and the winner is never compared
      with one that was knocked out earlier. Here int beats uint, and P beats int, but P does not beat uint.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: byte, to: P, returns: {P: made}}
            - {name: b, kind: implicit, from: P, to: int, returns: {int: 1}}
      mode: checked
      variables: {a: {value: {byte: 1}}}
      functions: {F: [[uint], [int], [P]]}
      expression: F(a)
    answer: {value: {int: 2}, type: int}

  - name: operators-are-tried-in-groups
    cause: engine
    rules: [12.4.5/predefined-operators, 12.6.4.3/better-member, 12.6.4.5/exact-match]
    explanation: >
      All predefined operators compete at once, with their lifted forms. mcs tries the plain ones, then the lifted ones,
      then the equality of references, and stays with the first group in which any applies. So two objects that convert
      to numbers are compared as numbers.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - {name: A, kind: class, operators: [{name: a, kind: implicit, from: A, to: int, returns: {int: 1}}]}
        - {name: B, kind: class, base: A}
      mode: checked
      variables: {a: {value: {A: a}}, b: {value: {B: b}}}
      expression: a == b
    answer: {value: {bool: true}, type: bool}

  - name: operator-lifted-only-for-nullable-operands
    cause: engine
    rules: [12.4.8/lifted-form, 12.4.6/applicable-in-the-type]
    explanation: >
      mcs tries the lifted form of a declared operator only if an operand is nullable or null. It misses an operand that
      converts to a nullable.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: int, to: "P?", returns: {P: made}}
            - {name: z, kind: "+", params: [P, P], to: int, returns: {int: 1}}
      mode: checked
      variables: {a: {value: {P: a}}}
      expression: a + 1
    answer: {error: rejected}

  - name: lifted-operator-converts-after-unwrapping
    cause: engine
    rules: [12.4.8/lifted-form]
    explanation: >
      mcs chooses a lifted operator because an operand converts to its nullable type, but then unwraps the operand and
      converts it to the plain type. That may take another operator. If there is none, the compiler crashes.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: P, kind: struct, operators: [{name: a, kind: implicit, from: "P?", to: "int?", returns: {int: 1}}]}]
      mode: checked
      variables: {a: {from: "P?", value: {P: a}}}
      expression: a + 1
    answer: {error: other}

  - name: lifted-operator-is-taken-for-decimals
    cause: engine
    rules: [12.4.8/lifted-form]
    explanation: >
      If the left parameter of a lifted user-defined operator is a decimal, mcs drops that operator and looks for one of
      decimal's own. The method is invalid. If the right operand converts to decimal, it may run on stray bits instead.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: P, kind: struct, operators: [{name: z, kind: "+", params: [decimal, P], to: P, returns: {P: sum}}]}]
      mode: checked
      variables: {a: {value: {decimal: "5"}}, b: {from: "P?", value: {P: b}}}
      expression: a + b
    answer: {error: other}

  - name: lifted-operator-skips-an-operand
    cause: engine
    rules: [12.4.8/null-gives-null, 12.4.8/null-is-not-ordered]
    explanation: >
      Both operands are evaluated, from left to right. Where one is nullable and the other is not, mcs evaluates the
      nullable first, and the other only if that has a value. Beside a null constant it evaluates nothing.
    example:
      dialect: csharp7
      ask: evaluate
      mode: checked
      variables: {a: {value: {int: 300}}, b: {from: "int?", value: null}}
      expression: (byte)a + b
    answer: {value: null, type: "int?"}

  - name: wrapped-operand-invalid-il
    cause: engine
    rules: [12.12.10/has-value, 12.4.8/lifted-form]
    explanation: >
      Where it compares a struct with null, or applies ==, < or & to nullable enums, mcs undoes a cast from T to T?. If no
      nullable is left, it still emits the test for a value, and the method is invalid. The runtime lets that pass for ==
      of enums, where equal values give whatever a register holds. Undoing that cast before an operator that gives a
      nullable, mcs wraps the result a second time.
    example: {dialect: csharp7, ask: evaluate, types: [{name: P, kind: struct}], mode: checked, variables: {a: {value: {P: a}}}, expression: "(P?)a == null"}
    answer: {error: other}

  - name: type-of-a-null-operand-is-ignored
    cause: engine
    rules: [12.4.5/predefined-operators, 12.12.13/predefined-conversion]
    explanation: >
      A null that has been cast to a type is no longer the null literal. mcs takes it for that beside an enum or a nullable,
      beside another null or a string constant, and before as. It accepts operands that have no operator, and passes over
      a user-defined ==.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {value: {E: 1}}}, expression: (string)null == a}
    answer: {value: {bool: false}, type: bool}

  - name: null-enum-equals-no-other-null
    cause: engine
    rules: [12.4.8/null-equals-only-null]
    explanation: >
      Where mcs can tell that a nullable enum is null, though it is no constant, it takes == with a null of another type to
      be always false.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {value: {E: 1}}}, expression: (a + null) == null}
    answer: {value: {bool: false}, type: bool}

  - name: constant-plus-null-is-the-constant
    cause: engine
    rules: [12.4.8/null-gives-null]
    explanation: >
      mcs folds the sum of any constant and null as if it were joining strings, and gives the constant.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: 1 + null}
    answer: {value: {int: 1}, type: int}

  - name: bool-constant-and-has-the-wrong-type
    cause: engine
    rules: [12.13.5/false-and-null]
    explanation: >
      A lifted & of bools gives a bool?. mcs reduces false & null to a plain false, and true & x to x as it stands, so
      that true & null has no type at all.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: "false & null"}
    answer: {value: {bool: false}, type: bool}

  - name: adding-a-default-constant-is-left-out
    cause: engine
    rules: [12.10.5/real, 12.10.5/integer]
    explanation: >
      mcs leaves out the addition or subtraction of a constant that is its type's default. That is wrong for a negative
      zero, and for a null that an operator converts to a number.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {double: "-0"}}}, expression: a + 0}
    answer: {value: {double: "-0"}, type: double}

  - name: subtraction-from-zero-is-unchecked
    cause: engine
    rules: [12.8.19/checked-overflow]
    explanation: >
      mcs compiles 0 - x as a negation that is never checked, even for an unsigned type. For a small enum, the result is
      not cut down to the underlying type either, which shows when it is widened or computed with.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {uint: 1}}}, expression: 0 - a}
    answer: {value: {uint: 4294967295}, type: uint}

  - name: negated-literal-ignores-its-suffix
    cause: engine
    rules: [12.9.3/integer]
    explanation: >
      After a minus, the literals 2147483648 and 9223372036854775808 give the least int and long, unless they have a
      suffix for an unsigned type. mcs does not look at the suffix.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: "-2147483648u"}
    answer: {value: {int: -2147483648}, type: int}

  - name: unary-operator-wants-a-plain-conversion
    cause: engine
    rules: [12.4.4/predefined-operators, 12.4.8/lifted-form]
    explanation: >
      For a unary operator on a class or struct, mcs tries only conversions from the unwrapped operand to the plain
      numeric types, one after another. It misses a conversion to a nullable, and gives up at any that is ambiguous.
      By way of decimal, it does not lift the result.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: P, kind: struct, operators: [{name: a, kind: implicit, from: P, to: "int?", returns: {int: 1}}]}]
      mode: checked
      variables: {a: {value: {P: a}}}
      expression: -a
    answer: {error: rejected}

  - name: complement-of-nullable-enum-crashes
    cause: engine
    rules: [12.9.5/enum, 12.4.8/lifted-form]
    explanation: >
      mcs fails with an InvalidCastException when it emits ~ for a nullable enum.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {from: "E?", value: {E: 1}}}, expression: "~a"}
    answer: {error: other}

  - name: complement-of-a-known-enum-crashes
    cause: engine
    rules: [12.9.5/enum]
    explanation: >
      mcs ends in the internal error CS0584 when it folds ~ for a result that it knows beforehand, as of 0 & x, if that has
      been cast to an enum whose arithmetic is done in int.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {value: {int: 1}}}, expression: "~(E)(0 & a)"}
    answer: {error: other}

  - name: zero-beside-an-enum-is-a-number
    cause: engine
    rules: [12.10.6/two-enums]
    explanation: >
      A zero that fits only the subtraction of two enums gives their underlying type. mcs gives the enum for any zero on
      the right, and for one on the left of a constant.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {value: {E: 5}}}, expression: a - 0L}
    answer: {value: {E: 5}, type: E}

  - name: char-zero-meets-an-enum-constant
    cause: engine
    rules: [12.12.6/enum, 12.13.3/enum]
    explanation: >
      Only a zero of an integer type converts to an enum. Beside an enum constant in a comparison or in &, mcs takes the
      character 0 too.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, expression: "'\\0' == (E)0"}
    answer: {value: {bool: true}, type: bool}

  - name: zero-difference-masks-nothing
    cause: engine
    rules: [12.13.3/enum]
    explanation: >
      mcs does not fold & if an operand is the difference of two constants, and an enum. Where the left operand is zero,
      the short cut that it takes instead keeps the wrong operand.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, expression: "((E)1 - 1) & (E)1"}
    answer: {value: {E: 1}, type: E}

  - name: nullable-enum-wants-a-plain-operand
    cause: engine
    rules: [12.12.6/enum, 12.13.3/enum, 12.4.8/lifted-form]
    explanation: >
      Beside an E? in a comparison or in &, mcs converts the other operand to E and not to E?. It tries no operator but
      the enum's.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - {name: E, kind: enum}
        - {name: P, kind: struct, operators: [{name: a, kind: implicit, from: P, to: "E?", returns: {E: 1}}]}
      mode: checked
      variables: {a: {value: {P: a}}, b: {from: "E?", value: {E: 1}}}
      expression: a == b
    answer: {error: rejected}

  - name: lifted-enum-result-has-the-wrong-type
    cause: engine
    rules: [12.10.6/two-enums, 12.10.5/enum, 12.4.8/lifted-form]
    explanation: >
      mcs takes E? - E for an E?, although it computes a nullable number, and likewise a nullable number plus a zero of E.
      It converts neither, so the method is mostly invalid. E & (E?)null is a plain E, and zero.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: E, kind: enum}]
      mode: checked
      variables: {a: {from: "E?", value: {E: 3}}, b: {value: {E: 1}}}
      expression: a - b
    answer: {error: other}

  - name: lifted-enum-operator-has-the-wrong-sign
    cause: engine
    rules: [12.12.6/enum, 12.10.5/enum, 12.10.6/enum-and-number]
    explanation: >
      Whatever the underlying type, mcs compares nullable enums as signed, and checks their sums and differences as
      unsigned.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: E, kind: enum}]
      mode: checked
      variables: {a: {from: "E?", value: {E: 3}}, b: {value: {int: -1}}}
      expression: a + b
    answer: {error: overflow}

  - name: enum-is-never-its-own-type
    cause: engine
    rules: [12.12.12.1/value-type]
    explanation: >
      If the static type of x is the enum E, or E?, mcs takes x is E to be always false.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {value: {E: 1}}}, expression: a is E}
    answer: {value: {bool: false}, type: bool}

  - name: nullable-is-always-its-own-type
    cause: engine
    rules: [12.12.12.1/null]
    explanation: >
      If the static type of x is T?, mcs takes x is T? to be always true, even for null.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {from: "int?", value: null}}, expression: "a is int?"}
    answer: {value: {bool: true}, type: bool}

  - name: as-converts-to-a-nullable
    cause: engine
    rules: [12.12.13/value-or-null]
    explanation: >
      The as operator gives null for a value of another type. Where that converts implicitly to the nullable, mcs
      converts it.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {int: 1}}}, expression: "a as long?"}
    answer: {value: {long: 1}, type: "long?"}

  - name: as-lacks-casts-to-a-nullable
    cause: engine
    rules: [12.12.13/predefined-conversion]
    explanation: >
      An explicit nullable conversion or an unboxing is enough for as. Of these, mcs has only the unboxing of an object or a
      System.ValueType, and refuses the rest with CS0039.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {from: System.IComparable, value: {int: 1}}}, expression: "a as int?"}
    answer: {error: rejected}

  - name: known-result-is-a-constant
    cause: engine
    rules: [12.23/evaluated-by-the-compiler]
    explanation: >
      Where mcs can tell a result beforehand, as of x & 0, of a comparison with null or of is, it takes that for a constant
      expression. What is computed from it is folded, and overflows at compile time.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {int: 1}}}, expression: "(byte)((a & 0) - 1)"}
    answer: {error: rejected}

  - name: known-result-is-unchecked
    cause: engine
    rules: [12.8.19/checked-overflow]
    explanation: >
      If all that stands within checked(...) has such a known result, mcs drops the checked. An operand is still
      evaluated, but no longer overflows.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {int: 300}}}, expression: (byte)a & 0}
    answer: {value: {int: 0}, type: int}

  - name: known-result-drops-an-exception
    cause: engine
    rules: [10.6.1/unwrapping-null-throws]
    explanation: >
      Of the operand of a known result, mcs keeps only what it thinks has an effect. It drops the unwrapping of a nullable
      and a checked negation, although both can throw. If the result is a condition or is converted implicitly, it keeps
      nothing.
    example: {dialect: csharp7, ask: evaluate, mode: unchecked, variables: {a: {from: "int?", value: null}}, expression: (int)a & 0}
    answer: {value: {int: 0}, type: int}

  - name: known-result-unwraps-null
    cause: engine
    rules: [12.4.8/null-gives-null]
    explanation: >
      Where mcs knows the result of is, and its operand is a lifted - or ~, it keeps the promotion of an sbyte or a uint,
      but not the test for null that guards it.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {from: "sbyte?", value: null}}, expression: -a is long}
    answer: {error: invalid-operation}

  - name: coalescing-tries-fewer-conversions
    cause: engine
    rules: [12.15/underlying-type, 12.15/left-type]
    explanation: >
      After a T?, the right operand of ?? may convert to T or to T?. mcs tries only T for one that is not nullable, and only
      the predefined conversions to T? for one that is.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: P, kind: struct, operators: [{name: a, kind: implicit, from: int, to: "P?", returns: {P: made}}]}]
      mode: checked
      variables: {a: {from: "P?", value: null}}
      expression: a ?? 1
    answer: {error: rejected}

  - name: coalescing-with-null-is-the-other-operand
    cause: engine
    rules: [12.15/left-type, 12.15/unwrapped-to-right-type]
    explanation: >
      If one operand of ?? is a null constant, mcs puts the other in its place, without converting it to the type of the
      whole.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {from: "int?", value: {int: 1}}}, expression: "a ?? (long?)null"}
    answer: {value: {int: 1}, type: "int?"}

  - name: coalescing-tests-after-converting
    cause: engine
    rules: [12.15/right-type]
    explanation: >
      If the left operand of ?? needs an operator and then a further conversion, mcs makes both before it tests for null.
      An integer then counts as null if it is zero, and most other values make the method invalid.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: A, kind: class, operators: [{name: a, kind: implicit, from: A, to: int, returns: {int: 40}}]}]
      mode: checked
      variables: {a: {from: A, value: null}}
      expression: a ?? 1L
    answer: {value: {long: 40}, type: long}

  - name: coalescing-tests-the-source-of-a-cast
    cause: engine
    rules: [12.15/right-type]
    explanation: >
      If the left operand of ?? is a cast that calls an operator, and the right one is of a base type, mcs tests what the
      operator takes instead of what it gives. A zero counts as null.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - {name: A, kind: class}
        - {name: B, kind: class, base: A, operators: [{name: a, kind: implicit, from: int, to: B, returns: {B: made}}]}
      mode: checked
      variables: {a: {value: {A: a}}}
      expression: (B)0 ?? a
    answer: {value: {A: a}, type: A}

  - name: branches-must-not-convert-both-ways
    cause: engine
    rules: [12.18/converts-one-way]
    explanation: >
      Only the types of the two branches must not convert both ways. mcs also refuses a constant that converts by its value
      to a type that converts back, unless both are integers.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: byte, to: P, returns: {P: made}}
            - {name: b, kind: implicit, from: P, to: int, returns: {int: 1}}
      mode: checked
      variables: {t: {value: {bool: true}}, a: {value: {P: a}}}
      expression: "t ? 0 : a"
    answer: {error: rejected}

  - name: constant-condition-keeps-the-branch-type
    cause: engine
    rules: [12.18/converts-one-way]
    explanation: >
      mcs reduces false ? x : y to y. Where converting y takes no instruction, the result keeps y's own type.
    example:
      dialect: csharp7
      ask: evaluate
      mode: checked
      variables: {a: {from: object, value: null}, b: {value: {string: b}}}
      expression: "false ? a : b"
    answer: {value: {string: b}, type: string}

  - name: nullable-null-constant-does-not-widen
    cause: engine
    rules: [12.6.4.2/applicable, 10.6.1/null-stays-null]
    explanation: >
      In overload resolution, mcs misses that a constant such as (byte?)null converts to a wider nullable. The call or the
      operator is refused. If the conversion is found while the refusal is worded, the compiler crashes.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {decimal: "1"}}}, expression: "a + (int?)null"}
    answer: {error: rejected}

  - name: reduced-constant-does-not-narrow
    cause: engine
    rules: [12.23/evaluated-by-the-compiler, 12.6.4.2/applicable]
    explanation: >
      A conditional of constants is a constant, and converts to a narrower type that holds its value, or as a zero to an
      enum. mcs misses that, before an operator too.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {uint: 5}}}, expression: "a - (true ? 1 : 2)"}
    answer: {value: {long: 4}, type: long}

  - name: wrapped-constant-converts-as-a-constant
    cause: engine
    rules: [12.15/left-type, 12.18/converts-one-way]
    explanation: >
      (int?)1 is not a constant. In ?? and ?:, before an operator, and in a cast to a nullable enum, mcs converts the 1
      within it as one. It does so too while it words the refusal of an argument, and then crashes.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {from: "uint?", value: null}}, expression: "a ?? (int?)1"}
    answer: {value: {uint: 1}, type: "uint?"}

  - name: shift-of-an-unfit-constant-crashes
    cause: engine
    rules: [12.11/shift]
    explanation: >
      mcs ends in the internal error CS0584 when it folds the shift of a constant that is no integer, be it a real, which
      it should refuse, or a null of a nullable type.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: "(int?)null << 1"}
    answer: {error: other}

  - name: sequence-plus-null-joins-its-elements
    cause: engine
    rules: [12.10.5/string]
    explanation: >
      mcs drops a null constant from a concatenation, and passes what is left to the string.Concat that suits it best. The
      elements of a sequence are then joined, a null one throws, and most arrays of references are ambiguous.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {from: "int[]", value: null}}, expression: a + null}
    answer: {error: other}

  - name: joined-string-is-not-cast-back
    cause: engine
    rules: [12.21.4/result-is-cast]
    explanation: >
      In x += y, the result of a predefined operator is cast to the type of x. mcs refuses that where the operator is a call
      of the library, as for strings and decimals.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: explicit, from: string, to: P, returns: {P: made}}
            - {name: b, kind: implicit, from: P, to: string, returns: {string: p}}
      mode: checked
      variables: {a: {value: {P: a}}}
      expression: a += a
    answer: {error: rejected}

  - name: known-null-sum-is-cast-back
    cause: engine
    rules: [12.21.4/result-is-cast]
    explanation: >
      Only the result of a predefined operator is cast back in x += y. mcs also casts that of a lifted user-defined one, if
      y is null. Where x is not nullable, the program then compiles, and throws.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: "byte?", to: P, returns: {P: made}}
            - {name: z, kind: "+", params: [P, int], to: P, returns: {P: sum}}
      mode: checked
      variables: {a: {value: {P: a}}}
      expression: a += null
    answer: {error: invalid-operation}

  - name: nullable-parameter-is-tested-as-a-struct
    cause: engine
    rules: [12.12.12.1/null, 12.12.12.1/reference-type, 12.12.12.1/value-type]
    explanation: >
      If T is a type parameter, mcs tests a T? as the struct that holds the value. Even when null it is an object and has
      the interfaces that constrain T, and it never has others. A test for another struct makes the method invalid, and no
      other struct or interface is ever a T?.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: T, kind: parameter, constraints: [struct], argument: int}]
      mode: checked
      variables: {a: {from: "T?", value: null}}
      expression: a is object
    answer: {value: {bool: true}}

  - name: struct-parameter-is-any-other-parameter
    cause: engine
    rules: [12.12.12.1/value-type]
    explanation: >
      If x has a type parameter that is a struct, mcs takes x is T to be always true for any other such parameter T. If T
      need not be a struct, it boxes x twice, and the method is invalid.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - {name: T, kind: parameter, constraints: [struct], argument: long}
        - {name: U, kind: parameter, constraints: [struct], argument: int}
      mode: checked
      variables: {a: {from: U, value: {int: 1}}}
      expression: a is T
    answer: {value: {bool: true}}

  - name: class-parameter-holds-no-struct
    cause: engine
    rules: [12.12.12.1/reference-type, 12.12.12.1/value-type]
    explanation: >
      A type parameter that is a reference type may stand for object or an interface, and so hold a box. mcs takes is
      between such a parameter and a struct to be always false.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: T, kind: parameter, constraints: [class], argument: object}]
      mode: checked
      variables: {a: {value: {int: 1}}}
      expression: a is T
    answer: {value: {bool: false}}

  - name: upcast-after-an-operator-is-forgotten
    cause: engine
    rules: [12.9.7/cast]
    explanation: >
      A cast has the type that it names. Where it calls an operator and then goes up to a base type, mcs leaves it the type
      of the operator's result, which var and overload resolution then see.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - {name: A, kind: class}
        - {name: B, kind: class, base: A}
        - {name: P, kind: struct, operators: [{name: a, kind: explicit, from: P, to: B, returns: {B: made}}]}
      mode: checked
      variables: {a: {value: {P: a}}}
      expression: (A)a
    answer: {value: {B: made}, type: B}

  - name: computed-int-to-ulong-is-unchecked
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [12.9.7/cast]
    explanation: >
      On x86-64, a checked cast to ulong lets a negative int through as a uint, if it has just been computed. The same
      program throws in Mono's interpreter and on .NET.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {int: 1}}}, expression: (ulong)(a - 2)}
    answer: {value: {ulong: 4294967295}, type: ulong}

  - name: real-literal-is-misread
    cause: runtime
    runtime: {name: mono, version: "6.8", through: "6.12"}
    rules: [12.23/evaluated-by-the-compiler]
    explanation: >
      A real literal stands for the nearest double. mcs reads it with the class library's Double.Parse, which now and then
      gives a neighbour, above all where the exponent is long.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: "(double)1.373397390473251e-251"}
    answer: {value: {double: "1.3733973904732511e-251"}, type: double}

  - name: operators-may-differ-by-result
    cause: engine
    rules: [15.10.4/one-signature]
    explanation: >
      The result is no part of a binary operator's signature. mcs lets a type declare two that differ in nothing else.
    example:
      dialect: csharp7
      ask: declare
      types:
        - name: A
          kind: class
          operators:
            - {name: a, kind: "+", params: [A, int], to: int, returns: {int: 1}}
            - {name: b, kind: "+", params: [A, int], to: long, returns: {long: 1}}
    answer: {allowed: true}
