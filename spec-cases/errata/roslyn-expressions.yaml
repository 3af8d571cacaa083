dialect: csharp7
engine: {name: roslyn, version: "4.8", through: "5.9"}
errata:
  - name: conditional-converts-a-constant
    cause: document
    rules: [12.18/converts-one-way]
    explanation: >
      The text looks for a conversion between the types of the two branches. Compilers look for one from each branch as an
      expression, so a constant that fits the other branch's type will do.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {t: {value: {bool: true}}, a: {value: {uint: 2}}}, expression: "t ? a : 1"}
    answer: {value: {uint: 2}, type: uint}

  - name: signed-beats-narrower-unsigned
    cause: document
    rules: [12.6.4.7/signed-before-unsigned]
    explanation: >
      The text prefers a signed target only to an unsigned one that is at least as wide, since a narrower one converts to
      it. A nullable one does not, and compilers prefer the signed target there too.
    example: {dialect: csharp7, ask: evaluate, mode: checked, variables: {a: {value: {byte: 1}}}, functions: {F: [["ushort?"], [long]]}, expression: F(a)}
    answer: {value: {int: 1}, type: int}

  - name: number-minus-enum
    cause: document
    rules: [12.10.6/enum-and-number]
    explanation: >
      The text has no operator that subtracts an enum from a number. Microsoft's compilers have always had one, whose
      result is the enum, and mcs has it too.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum}], mode: checked, variables: {a: {value: {E: 2}}}, expression: 5 - a}
    answer: {value: {E: 3}, type: E}

  - name: enum-subtractions-have-an-order
    cause: document
    rules: [12.10.6/two-enums]
    explanation: >
      A zero or a null that is subtracted from an enum fits both of its operators, which by the text is often ambiguous.
      Roslyn takes it for the enum, unless it has exactly the underlying type. mcs does so for null, and takes a zero
      for a number.
    example: {dialect: csharp7, ask: evaluate, types: [{name: E, kind: enum, underlying: byte}], mode: checked, variables: {a: {value: {E: 2}}}, expression: a - 0}
    answer: {value: {byte: 2}, type: byte}

  - name: null-test-runs-no-conversion
    cause: document
    rules: [12.12.10/has-value]
    explanation: >
      By the text, x == null looks at HasValue only if no operator applies. Compilers do so for a nullable unless a
      user-defined == is chosen, so a conversion on the way to a predefined == is never run.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: W, kind: struct, operators: [{name: a, kind: implicit, from: "W?", to: "decimal?", returns: null}]}]
      mode: checked
      variables: {a: {from: "W?", value: {W: a}}}
      expression: a == null
    answer: {value: {bool: false}, type: bool}

  - name: no-unary-operator-on-null
    cause: document
    rules: [12.4.4/predefined-operators]
    explanation: >
      By the text, the lifted operator of int is the best for the null literal. Compilers refuse any unary operator on it.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: "-null"}
    answer: {error: rejected}

  - name: equality-of-two-types-is-not-lifted
    cause: document
    rules: [12.4.8/lifted-form]
    explanation: >
      The text lifts every == between value types. Microsoft's compilers lift a user-defined one only if its operands have
      one type, to keep clear of ambiguities.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: P, kind: struct, operators: [{name: z, kind: "==", params: [P, int], to: bool, returns: {bool: true}}]}]
      mode: checked
      variables: {a: {from: "P?", value: {P: a}}}
      expression: a == 1
    answer: {error: rejected}

  - name: parameter-compares-as-its-base-class
    cause: document
    rules: [12.12.7/related-types]
    explanation: >
      The text wants a reference conversion between the types of the operands. Compilers put a type parameter's effective
      base class in its place, since its argument may be any class beneath that.
    example:
      dialect: csharp7
      ask: evaluate
      types: [{name: A, kind: class}, {name: T, kind: parameter, constraints: [class], argument: A}]
      mode: checked
      variables: {a: {from: T, value: {A: a}}, b: {value: {A: a}}}
      expression: a == b
    answer: {value: {bool: true}}

  - name: unbeaten-operator-wins
    cause: engine
    rules: [12.6.4.3/better-member]
    explanation: >
      The best operator must beat all the others. Roslyn takes one that is merely the only one left unbeaten, although it
      calls the same choice among methods ambiguous. Here long? beats ulong, and ulong beats float, but long? does not.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: P
          kind: struct
          operators:
            - {name: a, kind: implicit, from: P, to: ulong, returns: {ulong: 1}}
            - {name: b, kind: implicit, from: P, to: "long?", returns: {long: 2}}
      mode: checked
      variables: {a: {value: {P: a}}}
      expression: a + a
    answer: {value: {long: 4}, type: "long?"}

  - name: null-beside-a-widened-integer-crashes
    cause: engine
    rules: [12.4.6/applicable-in-the-type]
    explanation: >
      The compiler dies with an InvalidOperationException if a user-defined == has the constant null on one side, and on
      the other an integer that is widened implicitly. It looks whether the constant is in the range of that integer. It
      also dies instead of refusing == or < between null, a string or a bool and a cast that widens an operator's result.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - {name: W, kind: class, operators: [{name: a, kind: "==", params: [W, long], to: bool, returns: {bool: true}}]}
      mode: checked
      variables: {a: {value: {int: 1}}}
      expression: (W)null == a
    answer: {error: other}

  - name: wrapping-hides-an-explicit-cast
    cause: engine
    rules: [12.21.4/result-is-cast]
    explanation: >
      A compound assignment may cast its result only if the right operand converts implicitly to the variable's type.
      Roslyn forgets that condition when an explicit operator's result is then wrapped into a nullable.
    example:
      dialect: csharp7
      ask: evaluate
      types:
        - name: W
          kind: struct
          operators:
            - {name: a, kind: implicit, from: W, to: ushort, returns: {ushort: 1}}
            - {name: b, kind: explicit, from: "ushort?", to: W, returns: {W: from b}}
      mode: checked
      variables: {a: {from: "W?", value: {W: a}}}
      expression: a += 1u
    answer: {value: {W: from b}, type: "W?"}

  - name: cast-of-a-string-literal-is-unchecked
    cause: runtime
    runtime: {name: dotnet, version: "8", through: "10"}
    rules: [10.3.5/run-time-check]
    explanation: >
      When it optimises, the JIT compiler drops the check from a cast of what it knows to be a string literal. A variable
      of any reference type can then hold a string.
    example: {dialect: csharp7, ask: evaluate, mode: checked, expression: '(int[])(object)"a"'}
    answer: {value: {string: a}, type: "int[]"}
